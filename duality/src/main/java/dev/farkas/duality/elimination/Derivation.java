package dev.farkas.duality.elimination;

import dev.farkas.number.Rational;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;

/** How a constraint was made: as a multiple of one of the program's rows, or as a sum of two earlier constraints. */
final class Derivation {
    /** Where a bound or the objective's definition comes from. They need no multiplier. */
    static final Derivation NO_ROW = new Derivation(-1, Rational.ZERO, List.of());

    private record Term(Rational factor, Derivation source) {}

    private final int row;
    private final Rational rowFactor;
    private final List<Term> terms;
    private final int depth;

    private Derivation(int row, Rational rowFactor, List<Term> terms) {
        this.row = row;
        this.rowFactor = rowFactor;
        this.terms = terms;
        depth = terms.stream().mapToInt(term -> term.source.depth + 1).max().orElse(0);
    }

    static Derivation ofRow(int row, Rational factor) {
        return new Derivation(row, factor, List.of());
    }

    static Derivation sum(Rational firstFactor, Derivation first, Rational secondFactor, Derivation second) {
        return new Derivation(-1, Rational.ZERO, List.of(new Term(firstFactor, first), new Term(secondFactor, second)));
    }

    /** Returns the multiple of each row in this times a factor. The deepest go first, so each is visited once. */
    Rational[] multipliers(Rational factor, int rowCount) {
        Rational[] multipliers = new Rational[rowCount];
        Arrays.fill(multipliers, Rational.ZERO);
        IdentityHashMap<Derivation, Rational> weights = new IdentityHashMap<>();
        PriorityQueue<Derivation> pending = new PriorityQueue<>(Comparator.comparingInt(next -> -next.depth));
        weights.put(this, factor);
        pending.add(this);
        while (!pending.isEmpty()) {
            Derivation next = pending.remove();
            Rational weight = weights.getOrDefault(next, Rational.ZERO);
            if (next.row >= 0) multipliers[next.row] = multipliers[next.row].add(weight.multiply(next.rowFactor));
            for (Term term : next.terms) {
                if (!weights.containsKey(term.source)) pending.add(term.source);
                weights.merge(term.source, weight.multiply(term.factor), Rational::add);
            }
        }
        return multipliers;
    }
}
