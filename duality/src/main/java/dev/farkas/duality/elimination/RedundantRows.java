package dev.farkas.duality.elimination;

import dev.farkas.duality.program.Solves;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.number.Rational;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The tests that find inequalities which follow from the others. */
final class RedundantRows {
    private final List<String> names;
    private final Budget budget;
    private final Solves solves =
            new Solves(Settings.defaults().withPrecision(Precision.EXACT).with(SimplexOptions.PRESOLVE, false));

    RedundantRows(List<String> names, Budget budget) {
        this.names = names;
        this.budget = budget;
    }

    /**
     * Chernikov's first test, as Imbert sharpened it. It takes at most k + 1 rows to cancel k variables, and only those
     * eliminated variables count that the rows ever had. The sum of these two need not be formed if it has more.
     */
    static boolean hasTooLongAHistory(Constraint first, Constraint second, BitSet eliminated) {
        BitSet cancelled = Constraint.union(first.ancestralVariables, second.ancestralVariables);
        cancelled.and(eliminated);
        return Constraint.union(first.history, second.history).cardinality() > cancelled.cardinality() + 1;
    }

    /** Chernikov's second test: a new row follows from the others if its history includes that of one of them. */
    List<Constraint> withMinimalHistories(List<Constraint> old, List<Constraint> made) {
        List<Constraint> kept = new ArrayList<>(old);
        for (Constraint next : made.stream()
                .sorted(Comparator.comparingInt(row -> row.history.cardinality()))
                .toList()) {
            budget.checkpoint(2L * kept.size());
            if (kept.stream().noneMatch(other -> includes(next.history, other.history))) kept.add(next);
        }
        return kept;
    }

    private static boolean includes(BitSet whole, BitSet part) {
        for (int bit = part.nextSetBit(0); bit >= 0; bit = part.nextSetBit(bit + 1)) {
            if (!whole.get(bit)) return false;
        }
        return true;
    }

    /**
     * Leaves no inequality that the rest imply. The first pass tests each against those kept so far, so its programs
     * stay about as small as the result; the second tests each survivor against all the others.
     */
    List<Constraint> irredundant(List<Constraint> constraints) {
        List<Constraint> kept = new ArrayList<>(
                constraints.stream().filter(row -> row.isEquation).toList());
        for (Constraint next : constraints) {
            if (!next.isEquation && !imply(kept, next)) kept.add(next);
        }
        for (int k = kept.size() - 1; k >= 0; k--) {
            Constraint tested = kept.remove(k);
            if (tested.isEquation || !imply(kept, tested)) kept.add(k, tested);
        }
        return kept;
    }

    boolean areFeasible(List<Constraint> constraints) {
        return solve(constraints, new Rational[0]).status() != Status.INFEASIBLE;
    }

    boolean imply(List<Constraint> constraints, Constraint inequality) {
        Result<LinearCertificate> least = solve(constraints, inequality.coefficients);
        return least.status() == Status.INFEASIBLE
                || least.exactObjective()
                        .filter(value -> value.compareTo(inequality.side) >= 0)
                        .isPresent();
    }

    private Result<LinearCertificate> solve(List<Constraint> constraints, Rational[] costs) {
        BulkBuilder model = LinearSystem.toBuilder(
                constraints, IntStream.range(0, names.size()).toArray(), names);
        for (int j = 0; j < costs.length; j++) model.setCost(j, costs[j]);
        Result<LinearCertificate> result = solves.solve(model.build());
        budget.checkpoint(20_000 + result.statistics().getOrDefault("work", 0).longValue());
        return result;
    }
}
