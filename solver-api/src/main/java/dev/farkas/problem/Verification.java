package dev.farkas.problem;

import java.util.Locale;

/** How much of an answer was checked, from least to most. */
public enum Verification {
    /** Nothing. */
    NONE,
    /** The point is feasible; that it is best is not shown. */
    SOLUTION,
    /** The whole claim, within the stated tolerances. */
    TOLERANCE,
    /** The whole claim, without rounding. */
    EXACT;

    /** Returns the name used on the command line and in JSON. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
