package dev.farkas.benchmarks;

import static dev.farkas.simplex.SimplexOptions.DUAL_PRICING;
import static dev.farkas.simplex.SimplexOptions.DUAL_RATIO_TEST;
import static dev.farkas.simplex.SimplexOptions.PRIMAL_PRICING;
import static dev.farkas.simplex.SimplexOptions.PRIMAL_RATIO_TEST;

import dev.farkas.benchmarks.factorisation.FactorisationComparison;
import dev.farkas.benchmarks.graphs.GraphRace;
import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Table;
import dev.farkas.benchmarks.nonlinear.NonlinearComparison;
import dev.farkas.benchmarks.rules.RuleComparison;
import dev.farkas.benchmarks.seams.SeamComparison;
import dev.farkas.benchmarks.solvers.SolverRace;
import dev.farkas.formats.FormatException;
import dev.farkas.plugin.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What can be compared. */
enum Topic {
    PRICING,
    RATIO_TEST,
    FACTORISATION,
    SOLVERS,
    SEAMS,
    GRAPHS,
    NONLINEAR;

    List<Table> compare(Bench bench) throws FormatException {
        return switch (this) {
            case PRICING -> inBothMethods(bench, PRIMAL_PRICING, DUAL_PRICING);
            case RATIO_TEST -> inBothMethods(bench, PRIMAL_RATIO_TEST, DUAL_RATIO_TEST);
            case SOLVERS -> SolverRace.run(bench);
            case FACTORISATION -> FactorisationComparison.run(bench);
            case SEAMS -> SeamComparison.run(bench);
            case GRAPHS -> GraphRace.run(bench);
            case NONLINEAR -> NonlinearComparison.run(bench);
        };
    }

    private static List<Table> inBothMethods(Bench bench, Option<?> primal, Option<?> dual) throws FormatException {
        List<Table> tables = new ArrayList<>(RuleComparison.run(bench, "revised", primal));
        tables.addAll(RuleComparison.run(bench, "dual", dual));
        return tables;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
