package dev.farkas.cli;

import static java.util.stream.Collectors.joining;

import dev.farkas.experiments.stress.Stress;
import dev.farkas.experiments.stress.StressFailure;
import dev.farkas.experiments.stress.StressReport;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "stress",
        description = {
            "Try an algorithm, options and plug-ins on seeded hard cases.",
            "The cases are integer programs if the algorithm, options or plug-ins are for those.",
            "Each answer is compared with the exact one. A failure is shrunk to a small model, which is saved. --seed"
                    + " is that of the first case, and a solve times out after --time-limit (default: 10)."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  farkas stress --algorithm revised --plugin MyRule.java --set pricing=my-rule",
            "  farkas stress --set pricing=dantzig --set ratio-test=textbook --set safeguards=off",
            "  farkas stress --algorithm gomory --cases 200"
        })
final class StressCommand implements Callable<Integer> {
    private final Environment environment;
    private final Terminal terminal;

    @Option(names = "--cases", paramLabel = "N", description = "The number of cases (default: ${DEFAULT-VALUE}).")
    private int cases = 1000;

    @Option(names = "--failures", paramLabel = "N", description = "Stop after this many failures (default: 3).")
    private @Nullable Integer failures;

    @Option(names = "--out", paramLabel = "DIR", description = "Where failures are saved (default: this folder).")
    private Path folder = Path.of("");

    @Option(names = "--exact", description = "Work in fractions, and allow no tolerance.")
    private boolean exact;

    @Mixin
    private SolvingFlags solving = new SolvingFlags();

    StressCommand(Environment environment) {
        this.environment = environment;
        this.terminal = environment.terminal();
    }

    @Override
    public Integer call() throws FormatException {
        if (Files.isRegularFile(folder)) throw new UsageException(folder + ": --out takes a folder, not a file");
        Settings settings = solving.settings(environment).withPrecision(exact ? Precision.EXACT : Precision.TOLERANCE);
        Stress stress = Stress.of(settings);
        if (failures != null) stress = stress.withFailureLimit(failures);
        StressReport report = stress.run(solving.seed(), cases);
        report.failures().forEach(this::print);
        summarise(report, stress.hasIntegerCases());
        if (!report.failures().isEmpty()) return ExitStatus.FAILED;
        return environment.cancellation().isCancelled() ? ExitStatus.LIMIT : ExitStatus.DONE;
    }

    private void print(StressFailure failure) {
        terminal.print("Case", "seed " + failure.seed() + ", " + failure.caseName() + " (" + failure.original() + ")");
        terminal.print("Outcome", failure.kind() + ": " + failure.message());
        try {
            Path file = failure.saveIn(folder);
            terminal.print("Saved", file + " (" + failure.program() + ")");
            failure.knownOptimum().ifPresent(point -> terminal.print("Optimum", spelled(point, failure.program())));
            terminal.print("Repeat", repetition(failure, file));
        } catch (IOException unsaved) {
            terminal.error("the model could not be saved: " + unsaved.getMessage());
        }
        terminal.print("");
    }

    private static String spelled(RealVector point, LinearProgram program) {
        return IntStream.range(0, point.size())
                .mapToObj(j -> program.variableNames().get(j) + "=" + point.exact(j))
                .collect(joining(","));
    }

    /** Returns the command that makes the saved model fail again. */
    private String repetition(StressFailure failure, Path file) {
        Map<String, String> options = new LinkedHashMap<>(solving.options());
        options.putAll(failure.options());
        List<String> words = new ArrayList<>(List.of("farkas", "solve", file.toString()));
        if (exact) words.add("--exact");
        words.addAll(solving.spelledWith(options, failure.seed()));
        return words.stream().map(Wording::shellWord).collect(joining(" "));
    }

    private void summarise(StressReport report, boolean integer) {
        int run = report.passed() + report.failures().size() + report.refused() + report.uncompared();
        String counts = report.passed() + " passed, " + report.failures().size() + " failed"
                + (report.refused() > 0 ? ", " + report.refused() + " refused by the algorithm" : "")
                + (report.uncompared() > 0 ? ", " + report.uncompared() + " with no exact answer to compare" : "")
                + (run < cases ? ", " + (cases - run) + " not run" : "");
        terminal.print("Cases", counts);
        terminal.print(
                "Work",
                Wording.iterations(report.iterations())
                        + (integer ? " and " + report.nodes() + " nodes, on integer programs" : ""));
        report.fallbacks()
                .forEach((name, solves) -> terminal.print("Fallback", name + ", in " + solves + " of the solves"));
    }
}
