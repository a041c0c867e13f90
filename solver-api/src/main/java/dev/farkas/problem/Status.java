package dev.farkas.problem;

import java.util.Locale;

/** How a solve ended. More values may be added. */
public enum Status {
    /** No feasible point is better than the one found. */
    OPTIMAL,
    /** There is no feasible point. */
    INFEASIBLE,
    /** There are feasible points with an objective better than any number. */
    UNBOUNDED,
    /** A limit or a cancellation stopped the solve before a verdict. */
    LIMIT,
    /** The solver broke down, or its certificate was rejected. */
    FAILED;

    /** Returns the name used on the command line and in JSON. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
