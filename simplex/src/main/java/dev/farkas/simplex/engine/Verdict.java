package dev.farkas.simplex.engine;

/** What a simplex method believes, in floating point. It takes a checked certificate to make it an answer. */
public enum Verdict {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** Optimal until the perturbation was removed; the other method is the one to finish. */
    NEARLY_OPTIMAL,
    /** The dual method has shown that the objective cannot get below the cutoff that it was given. */
    CUT_OFF,
    /** Rounding keeps the method from getting any further. */
    STUCK
}
