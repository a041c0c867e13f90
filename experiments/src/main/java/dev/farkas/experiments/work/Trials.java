package dev.farkas.experiments.work;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.generate.Instance;
import dev.farkas.experiments.outside.OutsideSolver;
import dev.farkas.experiments.plan.Entrant;
import dev.farkas.experiments.plan.Source;
import dev.farkas.experiments.plan.Task;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The runs of one contestant in one JVM. The first solve only warms the JVM up. After that, a short solve is thrown
 * away and made again while the compiler was at work during it, until the time for warming up is spent.
 */
final class Trials {
    /** A solve is warm if the compiler was busy for no more than this share of it. */
    private static final double WARM = 0.1;
    /** The share of what is left of the warm-up that one run may take. */
    private static final double SHARE_PER_RUN = 0.4;

    private final Path scratch;
    private final DoubleConsumer announce;
    private final Kinds kinds;
    private final Settings settings;
    private final @Nullable CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    private double warmUpLeft;
    private boolean cold = true;

    /** The listener hears, before each solve, after how many seconds it is to be taken to hang. */
    Trials(Task first, Path scratch, DoubleConsumer announce) throws FormatException {
        this.scratch = scratch;
        this.announce = announce;
        Registry registry = first.entrant().registry();
        kinds = Kinds.standard().with(registry);
        settings = first.entrant().settings(registry);
        warmUpLeft = first.limits().warmUp();
    }

    ObjectNode run(Task task) throws IOException, InterruptedException {
        Source.Generated recipe = task.source().generated();
        Instance generated = recipe == null ? null : recipe.generate();
        Problem<?> problem = generated == null ? task.source().load(kinds) : generated.problem();
        Entrant.Command command = task.entrant().command();
        if (command != null) problem = asProgram(problem);
        if (task.permutation() != 0) problem = Shuffling.of(problem, task.permutation());
        ObjectNode outcome;
        if (command != null) {
            announce.accept(task.limits().patience() + OutsideSolver.SECONDS_FOR_FILES);
            outcome = new OutsideSolver(command, scratch).solve((LinearProgram) problem, task);
        } else {
            outcome = warmSolve(problem, task);
        }
        if (generated != null) {
            outcome.put(
                    "expected",
                    generated
                            .objective()
                            .map(Rational::toString)
                            .orElse(generated.status().toString()));
        }
        return outcome;
    }

    private <C extends Certificate> LinearProgram asProgram(Problem<C> problem) {
        return kinds.of(problem)
                .program(problem)
                .orElseThrow(() -> new UsageException(
                        "an outside solver takes only what converts to a linear or integer program"));
    }

    private <C extends Certificate> ObjectNode warmSolve(Problem<C> problem, Task task) {
        double limit = task.limits().seconds();
        double allowance = SHARE_PER_RUN * warmUpLeft;
        double spent = cold && allowance > 0
                ? solve(problem, task, Math.min(allowance, limit)).seconds()
                : 0;
        cold = false;
        while (true) {
            System.gc();
            long compiling = compilerMilliseconds();
            Result<C> result = solve(problem, task, limit);
            boolean warm = compilerMilliseconds() - compiling <= WARM * 1000 * result.seconds();
            if (warm || result.status() == Status.FAILED || spent + result.seconds() > allowance) {
                warmUpLeft -= spent;
                return task.entrant().exact() ? Outcomes.exactly(result) : Outcomes.of(result);
            }
            spent += result.seconds() + 0.01;
        }
    }

    private long compilerMilliseconds() {
        return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                ? compiler.getTotalCompilationTime()
                : 0;
    }

    private <C extends Certificate> Result<C> solve(Problem<C> problem, Task task, double seconds) {
        announce.accept(new Task.Limits(seconds, 0, 0).patience());
        return Farkas.solve(
                problem, settings.withSeed(task.seed()).withTimeLimit(Duration.ofNanos(Math.round(seconds * 1e9))));
    }
}
