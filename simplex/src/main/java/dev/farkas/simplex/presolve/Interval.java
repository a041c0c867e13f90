package dev.farkas.simplex.presolve;

import dev.farkas.simplex.Basis.Status;
import org.jspecify.annotations.Nullable;

/** A pair of bounds that has been narrowed by another, and which of its two ends came from that other. */
record Interval(double lower, double upper, boolean newLower, boolean newUpper) {
    /** Narrows bounds to the numbers between a and b, in either order; null if nothing is left, beyond rounding. */
    static @Nullable Interval narrow(double lower, double upper, double a, double b) {
        double from = Math.max(lower, Math.min(a, b));
        double to = Math.min(upper, Math.max(a, b));
        boolean newLower = from > lower;
        boolean newUpper = to < upper;
        if (!(from < Double.POSITIVE_INFINITY && to > Double.NEGATIVE_INFINITY)) return null; // an overflow
        if (from > to) {
            if (from - to > WorkingLp.ROUNDING * Math.abs(from)) return null;
            from = newLower ? to : from;
            to = from;
        }
        return new Interval(from, to, newLower, newUpper);
    }

    /** Tells whether a status puts the variable or row at an end that came from the other. */
    boolean isAtNewEnd(Status status) {
        return status == Status.AT_LOWER ? newLower : status == Status.AT_UPPER && newUpper;
    }

    /** Returns the status at the same end if the factor is positive, and at the opposite end if it is negative. */
    static Status mapped(Status status, double factor) {
        if (factor > 0 || status == Status.BASIC || status == Status.FREE) return status;
        return status == Status.AT_LOWER ? Status.AT_UPPER : Status.AT_LOWER;
    }

    /** Returns the side of an equation, or of a fixed variable, that a dual of this sign belongs to. */
    static Status sideOf(double dual) {
        return dual < 0 ? Status.AT_UPPER : Status.AT_LOWER;
    }
}
