package dev.farkas.simplex.exact;

import dev.farkas.number.Rational;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.engine.Simplex;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Iterative refinement of a linear program, after Gleixner, Steffy and Wolter. The origin is moved to the exact basic
 * solution and the costs are replaced by the exact reduced costs, which changes nothing; then both are magnified until
 * the worst violation is about 1. What was far below the rounding of doubles is now plain for the engine to mend.
 */
final class Magnifier {
    /** Distances and costs beyond this, after magnifying, play no part in the repair. */
    private static final double FAR = 1e12;

    private Magnifier() {}

    /** Replaces the engine's bounds, costs and basis with those of the magnified program. */
    static void load(Simplex engine, ExactLp lp, ExactBasis basis, Fractions point, Fractions reduced) {
        int worstPrimal = Integer.MIN_VALUE;
        int worstDual = Integer.MIN_VALUE;
        for (int j = 0; j < lp.variableCount; j++) {
            int way = basis.violation(point, j);
            Rational bound = way == 0 ? null : lp.bound(j, way);
            if (bound != null) {
                int exponent = exponent(point.excessOver(j, bound), point.denominator.multiply(bound.denominator()));
                worstPrimal = Math.max(worstPrimal, exponent);
            }
            if (basis.canMove(j, -reduced.signum(j))) {
                worstDual = Math.max(worstDual, exponent(reduced.numerators[j], reduced.denominator));
            }
        }
        // A side with no violation is magnified too, so that the repair of the other does not spoil it by rounding.
        int primalShift = worstPrimal == Integer.MIN_VALUE ? 20 : -worstPrimal;
        int dualShift = worstDual == Integer.MIN_VALUE ? 20 : -worstDual;
        Status[] status = basis.statuses();
        for (int j = 0; j < lp.variableCount; j++) {
            engine.setBounds(
                    j,
                    distance(point, j, lp.lower[j], primalShift, -1),
                    distance(point, j, lp.upper[j], primalShift, 1));
            double cost = Fractions.approximate(reduced.numerators[j], reduced.denominator, dualShift);
            engine.setCost(j, Math.max(-FAR, Math.min(FAR, cost)));
        }
        engine.setBasis(status);
    }

    private static double distance(Fractions point, int variable, @Nullable Rational bound, int shift, int side) {
        if (bound == null) return side * Double.POSITIVE_INFINITY;
        BigInteger bottom = point.denominator.multiply(bound.denominator());
        return Math.max(
                -FAR,
                Math.min(
                        FAR,
                        Fractions.approximate(point.excessOver(variable, bound).negate(), bottom, shift)));
    }

    private static int exponent(BigInteger top, BigInteger bottom) {
        return top.bitLength() - bottom.bitLength();
    }
}
