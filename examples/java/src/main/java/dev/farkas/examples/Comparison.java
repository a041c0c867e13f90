package dev.farkas.examples;

import dev.farkas.experiments.Contestant;
import dev.farkas.experiments.Experiment;
import dev.farkas.experiments.RunRecord;
import dev.farkas.experiments.report.ExperimentReport;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Compares two pricing rules on generated models, and writes a report to a given folder, or to "comparison". */
public final class Comparison {
    private Comparison() {}

    public static void main(String[] arguments) throws IOException {
        Path out = Path.of(arguments.length > 0 ? arguments[0] : "comparison");
        Experiment experiment = Experiment.builder(Path.of("."))
                .family("transport", Map.of("sinks", List.of(20L, 40L)), List.of(1L))
                .contestant(Contestant.of("dual").with("pricing", "dantzig", "devex"))
                .timeLimit(Duration.ofSeconds(20))
                .warmUp(Duration.ZERO)
                .build();
        experiment.run(out);

        List<RunRecord> runs = RunRecord.readAll(out, System.err::println);
        System.out.println(runs.stream().filter(RunRecord::isSolved).count() + " of " + runs.size() + " runs solved");
        System.out.println(ExperimentReport.of(out, System.err::println).write().getFileName());
    }
}
