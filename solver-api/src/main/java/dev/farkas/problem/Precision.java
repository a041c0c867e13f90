package dev.farkas.problem;

/** How strictly a certificate is checked. */
public enum Precision {
    /** Conditions may be off by the checker's stated tolerances. */
    TOLERANCE,
    /** Every condition must hold in rational arithmetic. */
    EXACT
}
