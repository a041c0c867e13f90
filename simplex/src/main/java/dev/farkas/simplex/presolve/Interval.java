package dev.farkas.simplex.presolve;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.RoundOff;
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
            if (from - to > RoundOff.SHARE * Math.abs(from)) return null;
            from = newLower ? to : from;
            to = from;
        }
        return new Interval(from, to, newLower, newUpper);
    }

    /** Tells whether a status puts the variable or row at an end that came from the other. */
    boolean isAtNewEnd(Status status) {
        return status == Status.AT_LOWER ? newLower : status == Status.AT_UPPER && newUpper;
    }
}
