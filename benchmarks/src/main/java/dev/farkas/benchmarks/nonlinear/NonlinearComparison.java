package dev.farkas.benchmarks.nonlinear;

import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Effort;
import dev.farkas.benchmarks.harness.Figure;
import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.Table;
import dev.farkas.benchmarks.harness.Unmeasured;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** Races the sparse LDLᵀ against EJML's Cholesky, and measures how the time of a solve grows with its size. */
public final class NonlinearComparison {
    private NonlinearComparison() {}

    /** Returns both tables, on their own matrices and programs. */
    public static List<Table> run(Bench bench) {
        return List.of(
                race(bench, List.of("100x100", "250x250", "20x20x20")),
                scaling(bench, List.of(10_000, 30_000, 100_000)));
    }

    static Table race(Bench bench, List<String> grids) {
        Table table = new Table(
                "Factorising and solving the Laplacian of a grid: milliseconds",
                1,
                List.of("grid", "Farkas", "EJML in Farkas's order", "EJML"));
        for (String grid : grids) {
            List<String> cells = new ArrayList<>(List.of(grid));
            for (CholeskyBenchmark.Entrant entrant : CholeskyBenchmark.Entrant.values()) {
                bench.progress().accept(entrant + " on " + grid);
                try {
                    RunResult run =
                            bench.measure(CholeskyBenchmark.class, new Model(grid), Map.of("entrant", entrant.name()));
                    cells.add(Figure.of(run.getPrimaryResult()).toString());
                } catch (Unmeasured excuse) {
                    cells.add(excuse.cellIn(table));
                }
            }
            table.add(cells);
        }
        return table;
    }

    /** A solve takes seconds, so it gets one JVM and few iterations whatever the effort. */
    static Table scaling(Bench bench, List<Integer> sizes) {
        Effort effort = bench.effort();
        Effort brief = new Effort(
                Math.min(1, effort.forks()),
                Math.min(1, effort.warmUps()),
                Math.min(2, effort.measurements()),
                effort.iteration().multipliedBy(8),
                effort.timeLimit());
        Bench briefly = new Bench(bench.models(), bench.parts(), brief, bench.progress());
        Table table = new Table(
                "Sparse programs in a heap of 1 GB, the check included",
                1,
                List.of("program", "variables", "iterations", "seconds", "microseconds a variable"));
        for (Scalable family : Scalable.values()) {
            String name = family.name().toLowerCase(Locale.ROOT);
            for (int size : sizes) {
                bench.progress().accept(name + " with " + size + " variables");
                try {
                    RunResult run = briefly.measure(
                            ScalingBenchmark.class, new Model(family.name()), Map.of("variables", "" + size));
                    Figure time = Figure.of(run.getPrimaryResult());
                    Result<?> counts =
                            Objects.requireNonNull(run.getSecondaryResults().get("iterations"));
                    String iterations =
                            Long.toString(Math.round(counts.getStatistics().getMax()));
                    table.add(List.of(
                            name, "" + size, iterations, time.toString(), Figure.rounded(1e6 * time.mean() / size)));
                } catch (Unmeasured excuse) {
                    table.add(List.of(name, "" + size, excuse.cellIn(table)));
                }
            }
        }
        return table;
    }
}
