package dev.farkas.integer.knapsack;

import dev.farkas.knapsack.Knapsack;
import dev.farkas.knapsack.Packing;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;

/** The algorithm {@code knapsack-core}. Start reading at {@link Core}. */
public final class CoreSolver implements Solver<Knapsack, Packing> {
    @Override
    public String name() {
        return "knapsack-core";
    }

    @Override
    public String description() {
        return "for knapsacks: dynamic programming on a growing core, with dominance and bounds";
    }

    @Override
    public Class<Knapsack> problemType() {
        return Knapsack.class;
    }

    @Override
    public Packing solve(Knapsack problem, Run run) {
        return WholeItems.of(problem)
                .map(whole -> new Core(whole, run).solve())
                .orElseGet(() -> new FractionCore(problem, run.budget()).solve());
    }
}
