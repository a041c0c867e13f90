package dev.farkas.benchmarks.harness;

import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * What every comparison works with. A part first gets one untimed trial here, which gives the counts and keeps a broken
 * or hopeless one away from JMH; JMH then times it in JVMs that have seen no other part.
 *
 * @param models what to measure on
 * @param parts what to measure
 * @param effort for how long
 * @param progress hears of each measurement as it starts
 */
public record Bench(List<Model> models, Parts parts, Effort effort, Consumer<String> progress) {
    /** Solves once within the time limit, and returns a result that has a checked verdict. */
    public Result<?> trial(LinearProgram program, Settings settings) throws Unmeasured {
        Result<?> result;
        try {
            result = Farkas.solve(
                    program, settings.withRegistry(parts.registry()).withTimeLimit(effort.timeLimit()));
        } catch (UsageException refusal) {
            throw new Unmeasured("refused: " + refusal.getMessage());
        }
        if (result.status() == Status.LIMIT) throw Unmeasured.past(effort.timeLimit());
        if (result.status() == Status.FAILED) {
            throw new Unmeasured("failed: " + result.message().orElse(""));
        }
        return result;
    }

    /** Runs the one benchmark method of a class, with values for its parameters. */
    public RunResult measure(Class<?> benchmark, Model model, Map<String, String> parameters) throws Unmeasured {
        TimeValue iteration = TimeValue.milliseconds(effort.iteration().toMillis());
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "."))
                .forks(effort.forks())
                .warmupIterations(effort.warmUps())
                .warmupTime(iteration)
                .measurementIterations(effort.measurements())
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .param("model", model.source());
        parameters.forEach(options::param);
        try {
            return new Runner(options.build()).runSingle();
        } catch (RunnerException failure) {
            throw new Unmeasured("JMH stopped: " + innermost(failure));
        }
    }

    /** JMH reports what a benchmark threw as a suppressed exception of a cause. */
    private static Throwable innermost(Throwable failure) {
        if (failure.getSuppressed().length > 0) return failure.getSuppressed()[0];
        return failure.getCause() == null ? failure : innermost(failure.getCause());
    }
}
