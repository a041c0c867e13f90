package dev.farkas.duality.elimination;

import dev.farkas.number.Rational;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tests that find inequalities which follow from the others. */
final class RedundantRows {
    private final Implications implications;
    private final Budget budget;

    RedundantRows(List<String> names, Budget budget) {
        this.budget = budget;
        implications = new Implications(names, budget);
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
        for (Constraint next : tightest(constraints)) {
            if (!implications.isShownQuickly(kept, next)) kept.add(next);
        }
        for (int k = kept.size() - 1; k >= 0; k--) {
            Constraint tested = kept.remove(k);
            if (tested.isEquation || !implications.holds(kept, tested)) kept.add(k, tested);
        }
        return kept;
    }

    /** Of inequalities that differ only in their sides, keeps the tightest. */
    private static Collection<Constraint> tightest(List<Constraint> constraints) {
        Map<List<Rational>, Constraint> byCoefficients = new LinkedHashMap<>();
        for (Constraint next : constraints) {
            if (next.isEquation) continue;
            byCoefficients.merge(
                    List.of(next.coefficients),
                    next,
                    (old, other) -> old.side.compareTo(other.side) >= 0 ? old : other);
        }
        return byCoefficients.values();
    }
}
