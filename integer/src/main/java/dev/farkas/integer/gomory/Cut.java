package dev.farkas.integer.gomory;

import dev.farkas.number.Rational;
import java.util.Arrays;
import java.util.List;

/**
 * A cut with its derivation. With t the slacks of the premises, which are all zero at the vertex to be cut off,
 *
 * <pre>w = fraction + multipliers · t</pre>
 *
 * has whole coefficients on the integer variables, none on the others, and a whole constant. So w ≤ 0 or w ≥ 1, and the
 * rule says why {@code coefficients · t ≥ 1 - fraction} follows.
 *
 * @param source the form whose row gave w
 * @param fraction at least 0, and below 1
 */
record Cut(Rule rule, Form source, List<Inequality> premises, List<Rational> multipliers, Rational fraction) {
    /** Why a cut holds. Only a split has negative multipliers, equations aside. */
    enum Rule {
        /** The premises add up to w ≥ fraction > 0, which rounds to w ≥ 1. This is Gomory's fractional cut. */
        ROUNDING,
        /** It follows from the premises with w ≤ 0, and also with w ≥ 1. This is Gomory's mixed-integer cut. */
        SPLIT,
        /** The fraction is 0, and w ≤ 0 holds every slack at zero that could improve the vertex. Better has w ≥ 1. */
        IMPROVEMENT
    }

    /** Returns by how much the vertex misses the cut. */
    Rational depth() {
        return Rational.ONE.subtract(fraction);
    }

    Rational[] coefficients() {
        Rational[] coefficients = new Rational[multipliers.size()];
        Arrays.setAll(coefficients, j -> {
            Rational multiplier = multipliers.get(j);
            boolean downwards = multiplier.signum() < 0 && !premises.get(j).isEquation();
            return downwards ? multiplier.negate().multiply(depth()).divide(fraction) : multiplier;
        });
        return coefficients;
    }
}
