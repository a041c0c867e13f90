package dev.farkas.benchmarks.graphs;

import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Effort;
import dev.farkas.benchmarks.harness.Figure;
import dev.farkas.benchmarks.harness.Table;
import dev.farkas.problem.Problem;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Races each graph method, with its check, against JGraphT's. Both run in this JVM, one after the other, and must
 * agree. JMH is not used: a solve is far too long for the effects that it guards against, and its forks would take an
 * hour.
 */
public final class GraphRace {
    private GraphRace() {}

    /** Returns the table of times. The quick race has one graph for each method, and less time for each. */
    public static List<Table> run(Bench bench) {
        boolean quick = bench.effort().forks() < Effort.FULL.forks();
        return List.of(race(quick, 1, bench.effort().iteration().multipliedBy(quick ? 3 : 2), bench.progress()));
    }

    static Table race(boolean quick, int shrinking, Duration each, Consumer<String> progress) {
        Table table = new Table(
                "Graph methods against JGraphT: milliseconds for a solve",
                3,
                List.of("method", "graph", "JGraphT's class", "Farkas", "JGraphT", "times as fast"));
        Set<String> raced = new HashSet<>();
        for (Heat heat : Heat.ALL) {
            if (quick && (heat.family().startsWith("grid") || !raced.add(heat.algorithm()))) continue;
            progress.accept(heat.algorithm() + " on " + heat.graph());
            Problem<?> problem = heat.problem(shrinking);
            Settings settings = Settings.defaults().withAlgorithm(heat.algorithm());
            double objective = Farkas.solve(problem, settings).objective().orElseThrow();
            double ours =
                    medianTime(() -> Farkas.solve(problem, settings).objective().orElseThrow(), objective, each);
            Rival rival = Rival.of(problem, heat.algorithm());
            double theirs = medianTime(rival.solve(), objective, each);
            table.add(List.of(
                    heat.algorithm(),
                    heat.graph(),
                    rival.name(),
                    Figure.rounded(ours),
                    Figure.rounded(theirs),
                    Figure.rounded(theirs / ours)));
        }
        return table;
    }

    /** Solves for some time, and at least twice. The first half of the solves warm the JVM, and do not count. */
    private static double medianTime(DoubleSupplier solve, double objective, Duration least) {
        List<Double> times = new ArrayList<>();
        System.gc();
        for (long end = System.nanoTime() + least.toNanos(); times.size() < 2 || System.nanoTime() < end; ) {
            long start = System.nanoTime();
            double found = solve.getAsDouble();
            times.add((System.nanoTime() - start) / 1e6);
            if (found != objective) {
                throw new IllegalStateException("one solver found " + found + ", another " + objective);
            }
        }
        List<Double> warm = times.stream().skip(times.size() / 2).sorted().toList();
        return warm.get(warm.size() / 2);
    }
}
