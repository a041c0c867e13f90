package dev.farkas.integer.cuts;

/**
 * Mixed-integer rounding with a divisor d. From {@code Σ a z − s ≤ b} with whole z ≥ 0 and s ≥ 0 follows {@code Σ G(a)
 * z − s ≤ G(b)}, where {@code G(a) = d ((1 − f) ⌊a/d⌋ + max(0, frac(a/d) − f))} and f is the fractional part of b/d.
 */
final class RoundingFunction {
    /** A fractional part nearer than this to 0 or 1 gives a cut that is weak or lives on rounding errors. */
    private static final double LEAST_FRACTION = 0.005;

    private static final double MOST_QUOTIENT = 1e7;

    private final double divisor;
    private final double inverse;
    private final double quotient;
    private final double fraction;

    RoundingFunction(double side, double divisor) {
        this.divisor = divisor;
        inverse = 1 / divisor;
        quotient = side * inverse;
        fraction = quotient - Math.floor(quotient);
    }

    boolean isSafe() {
        return fraction > LEAST_FRACTION && fraction < 1 - LEAST_FRACTION && Math.abs(quotient) < MOST_QUOTIENT;
    }

    /** The rising piece is written so that a small negative coefficient, such as a slack's, keeps all its digits. */
    double of(double coefficient) {
        double scaled = coefficient * inverse;
        double floor = Math.floor(scaled);
        boolean rising = scaled - floor > fraction;
        return rising ? coefficient - divisor * fraction * (floor + 1) : divisor * (1 - fraction) * floor;
    }

    double side() {
        return divisor * (1 - fraction) * Math.floor(quotient);
    }
}
