package dev.farkas.proof;

import dev.farkas.number.Rational;

/**
 * A linear constraint in fractions.
 *
 * @param terms its left-hand side
 * @param sense 1 for ≥, 0 for =, and -1 for ≤
 * @param side its right-hand side
 */
public record Relation(LinearForm terms, int sense, Rational side) {
    /** 0 ≥ 1. */
    public static final Relation ABSURD = new Relation(LinearForm.ZERO, 1, Rational.ONE);

    /** Refuses any other sense. */
    public Relation {
        if (sense < -1 || sense > 1) throw new IllegalArgumentException("a sense is 1, 0 or -1");
    }

    /** Tells whether it has no terms, and is false. */
    public boolean isAbsurd() {
        return terms.size() == 0 && !allows(Rational.ZERO);
    }

    /** Tells whether it holds where its terms have a value. */
    public boolean allows(Rational value) {
        int excess = Integer.signum(value.compareTo(side));
        return excess == 0 || excess == sense;
    }

    /** Tells whether it is absurd, or has the other's terms and is at least as tight. */
    public boolean implies(Relation other) {
        return isAbsurd() || ((sense == 0 || sense == other.sense) && other.allows(side) && terms.equals(other.terms));
    }
}
