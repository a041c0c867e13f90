package dev.farkas.network;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;

/**
 * A sum without rounding or overflow, for the checkers of this package. Whole terms go into a long while it has room,
 * and all else into a fraction.
 */
final class Exact {
    /** A whole double below this is the number that it stands for, and three of them add up without rounding. */
    private static final double WHOLE = 1e15;

    /** Far above the relative error of reading and adding three doubles. */
    private static final double NOISE = 1e-14;

    private long whole;
    private Rational rest = Rational.ZERO;

    /** Adds a finite entry, times 1 or -1. */
    Exact add(int sign, RealVector vector, int index) {
        if (isWhole(vector, index) && Math.abs(whole) < 1L << 62) {
            whole += sign * (long) vector.get(index);
        } else {
            rest = sign > 0 ? rest.add(vector.exact(index)) : rest.subtract(vector.exact(index));
        }
        return this;
    }

    Rational value() {
        return rest.add(Rational.of(whole));
    }

    void appendTo(RealVector.Builder vector) {
        if (rest.isZero() && Math.abs(whole) < WHOLE) {
            vector.add((double) whole);
        } else {
            vector.add(value());
        }
    }

    int signum() {
        return rest.isZero() ? Long.signum(whole) : value().signum();
    }

    /** Returns the sum of some entries. */
    static Rational sum(RealVector vector, Indices indices) {
        Exact sum = new Exact();
        for (int k = 0; k < indices.size(); k++) sum.add(1, vector, indices.get(k));
        return sum.value();
    }

    /**
     * Compares two entries, of which the second may be infinite. Doubles that differ are in the order of their numbers.
     */
    static int compare(RealVector left, RealVector right, int index) {
        if (left.get(index) != right.get(index)) return left.get(index) < right.get(index) ? -1 : 1;
        if (!right.isFinite(index)) return -1;
        return left.isRational(index) || right.isRational(index)
                ? left.exact(index).compareTo(right.exact(index))
                : 0;
    }

    /** Returns the sign of {@code costs[arc] - duals[first] - sign * duals[second]}, where the sign is 1 or -1. */
    static int signOfSlack(RealVector costs, int arc, RealVector duals, int first, int sign, int second) {
        double cost = costs.get(arc);
        double rounded = cost - duals.get(first) - sign * duals.get(second);
        double size = Math.abs(cost) + Math.abs(duals.get(first)) + Math.abs(duals.get(second));
        if (Math.abs(rounded) > NOISE * size + Double.MIN_NORMAL) return rounded > 0 ? 1 : -1;
        return new Exact()
                .add(1, costs, arc)
                .add(-1, duals, first)
                .add(-sign, duals, second)
                .signum();
    }

    private static boolean isWhole(RealVector vector, int index) {
        double value = vector.get(index);
        return Math.abs(value) < WHOLE && value == (long) value && !vector.isRational(index);
    }
}
