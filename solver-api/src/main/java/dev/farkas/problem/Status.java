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
    /** The first-order conditions hold, and so does the second-order one for a strict local optimum. */
    LOCALLY_OPTIMAL,
    /** The first-order conditions hold. The point may be a saddle, or even the worst of its neighbourhood. */
    STATIONARY,
    /** No small move lessens the violation at first order. There may be feasible points elsewhere. */
    LOCALLY_INFEASIBLE,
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
