package dev.farkas.benchmarks.seams;

import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Figure;
import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.RatioTable;
import dev.farkas.benchmarks.harness.Table;
import dev.farkas.benchmarks.harness.Unmeasured;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearProgram;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Measures what it costs that a rule is a plug-in. The pivots are the same in every column. */
public final class SeamComparison {
    private SeamComparison() {}

    /** Returns the table of times. */
    public static List<Table> run(Bench bench) throws FormatException {
        RatioTable times = new RatioTable(
                "The default rule as a plug-in: milliseconds for a solve",
                Stream.of(Seam.values()).map(Seam::title).toList());
        for (Model model : bench.models()) {
            LinearProgram program = model.load();
            times.startRow(model);
            for (Seam seam : Seam.values()) {
                bench.progress().accept("the default rule (" + seam.title() + ") on " + model.name());
                try {
                    bench.trial(program, Settings.defaults());
                    Map<String, String> parameters = Map.of("seam", seam.name());
                    Figure time = Figure.of(bench.measure(SeamBenchmark.class, model, parameters)
                            .getPrimaryResult());
                    times.add(time.mean(), time.toString(), "");
                } catch (Unmeasured excuse) {
                    times.add(excuse);
                }
            }
        }
        return List.of(times.finish());
    }
}
