package dev.farkas.integer.knapsack;

import dev.farkas.integer.solver.BranchAndCut;
import dev.farkas.knapsack.Knapsack;
import dev.farkas.knapsack.Packing;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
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
                .orElseGet(() -> asIntegerProgram(problem, run));
    }

    private static Packing asIntegerProgram(Knapsack problem, Run run) {
        BranchAndCut search = new BranchAndCut();
        if (!run.fallBack(search.name())) {
            throw new UsageException("as whole numbers, the capacity or the total value has over 18 digits");
        }
        LinearCertificate found = search.solve(problem.program(), run.inner("program", Precision.EXACT));
        if (found instanceof LinearCertificate.IntegerOptimal best) return new Packing(best.point(), true);
        if (found instanceof LinearCertificate.Feasible known) return new Packing(known.point(), false);
        throw new SolveException("the integer program of a knapsack came out " + found.claim());
    }
}
