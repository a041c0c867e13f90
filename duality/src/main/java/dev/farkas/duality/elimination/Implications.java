package dev.farkas.duality.elimination;

import dev.farkas.duality.program.Solves;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Decides by linear programming whether some constraints imply an inequality. A yes is always exact. */
final class Implications {
    private static final Settings ROUNDED = Settings.defaults().with(SimplexOptions.PRESOLVE, false);

    /** In doubles, an inequality that is missed by no more than this share is worth an exact look. */
    private static final double NEARLY = 1e-7;

    private final List<String> names;
    private final Budget budget;
    private final Solves exactly = new Solves(ROUNDED.withPrecision(Precision.EXACT));

    Implications(List<String> names, Budget budget) {
        this.names = names;
        this.budget = budget;
    }

    boolean areFeasible(List<Constraint> constraints) {
        return minimise(new Rational[0], constraints).status() != Status.INFEASIBLE;
    }

    /** Decides exactly. */
    boolean holds(List<Constraint> constraints, Constraint inequality) {
        Result<LinearCertificate> least = minimise(inequality.coefficients, constraints);
        return least.status() == Status.INFEASIBLE
                || least.exactObjective()
                        .filter(value -> value.compareTo(inequality.side) >= 0)
                        .isPresent();
    }

    /**
     * May miss an implication. It looks in doubles for the best combination of the constraints that has the
     * inequality's coefficients, which takes at most one constraint for each variable, and then tries just those
     * exactly.
     */
    boolean isShownQuickly(List<Constraint> constraints, Constraint inequality) {
        if (!fitsDoubles(inequality) || !constraints.stream().allMatch(Implications::fitsDoubles)) return false;
        BulkBuilder model = LinearProgram.bulkBuilder().setSense(Sense.MAXIMIZE);
        for (int j = 0; j < names.size(); j++) model.addRow(names.get(j), inequality.rounded[j], inequality.rounded[j]);
        for (Constraint constraint : constraints) {
            int weight = model.addVariable(
                    Integer.toString(model.variableCount()),
                    constraint.side.doubleValue(),
                    constraint.isEquation ? Double.NEGATIVE_INFINITY : 0,
                    Double.POSITIVE_INFINITY);
            for (int j = 0; j < names.size(); j++) {
                if (constraint.rounded[j] != 0) model.addEntry(j, weight, constraint.rounded[j]);
            }
        }
        Result<LinearCertificate> best = counted(Farkas.solve(model.build(), ROUNDED));
        if (!(best.certificate().orElse(null) instanceof LinearCertificate.Optimal optimal)) {
            return best.status() != Status.INFEASIBLE && holds(constraints, inequality);
        }
        double side = inequality.side.doubleValue();
        if (best.objective().orElseThrow() < side - NEARLY * (1 + Math.abs(side))) return false;
        return holds(
                IntStream.range(0, constraints.size())
                        .filter(k -> optimal.point().signum(k) != 0)
                        .mapToObj(constraints::get)
                        .toList(),
                inequality);
    }

    private static boolean fitsDoubles(Constraint constraint) {
        return Double.isFinite(constraint.side.doubleValue())
                && Double.isFinite(Arrays.stream(constraint.rounded).sum());
    }

    private Result<LinearCertificate> minimise(Rational[] costs, List<Constraint> constraints) {
        BulkBuilder model = LinearSystem.toBuilder(
                constraints, IntStream.range(0, names.size()).toArray(), names);
        for (int j = 0; j < costs.length; j++) model.setCost(j, costs[j]);
        return counted(exactly.solve(model.build()));
    }

    private Result<LinearCertificate> counted(Result<LinearCertificate> result) {
        budget.checkpoint(20_000 + result.statistics().getOrDefault("work", 0).longValue());
        return result;
    }
}
