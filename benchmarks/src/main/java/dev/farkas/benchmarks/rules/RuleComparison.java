package dev.farkas.benchmarks.rules;

import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Figure;
import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.RatioTable;
import dev.farkas.benchmarks.harness.Table;
import dev.farkas.benchmarks.harness.Unmeasured;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Option;
import dev.farkas.solve.Result;
import java.util.List;
import java.util.Map;

/** Compares the rules that can fill one place of one algorithm, by pivots and by time. */
public final class RuleComparison {
    private final Bench bench;
    private final String algorithm;
    private final Option<?> place;
    private final List<String> rules;
    private final RatioTable pivots;
    private final RatioTable times;

    private RuleComparison(Bench bench, String algorithm, Option<?> place) {
        this.bench = bench;
        this.algorithm = algorithm;
        this.place = place;
        rules = bench.parts().candidates(place);
        String subject = "`" + place + "` under `" + algorithm + "`: ";
        pivots = new RatioTable(subject + "pivots", rules);
        times = new RatioTable(subject + "milliseconds for a solve", rules);
    }

    /** Returns the table of pivots and that of times, or none if the default rule has no rival. */
    public static List<Table> run(Bench bench, String algorithm, Option<?> place) throws FormatException {
        RuleComparison comparison = new RuleComparison(bench, algorithm, place);
        if (comparison.rules.size() < 2) return List.of();
        for (Model model : bench.models()) {
            LinearProgram program = model.load();
            comparison.pivots.startRow(model);
            comparison.times.startRow(model);
            for (String rule : comparison.rules) comparison.enter(model, program, rule);
        }
        return List.of(comparison.pivots.finish(), comparison.times.finish());
    }

    private void enter(Model model, LinearProgram program, String rule) {
        bench.progress().accept(algorithm + " with " + place + "=" + rule + " on " + model.name());
        try {
            Result<?> trial = bench.trial(program, RuleBenchmark.settings(algorithm, place.key(), rule));
            String plugins = bench.parts().pluginsFor(place, rule);
            Map<String, String> parameters =
                    Map.of("algorithm", algorithm, "key", place.key(), "rule", rule, "plugins", plugins);
            Figure time = Figure.of(
                    bench.measure(RuleBenchmark.class, model, parameters).getPrimaryResult());
            String helped = trial.fallbacks().isEmpty() ? "" : "includes " + String.join(" and ", trial.fallbacks());
            pivots.add((double) trial.iterations(), Long.toString(trial.iterations()), helped);
            times.add(time.mean(), time.toString(), helped);
        } catch (Unmeasured excuse) {
            pivots.add(excuse);
            times.add(excuse);
        }
    }
}
