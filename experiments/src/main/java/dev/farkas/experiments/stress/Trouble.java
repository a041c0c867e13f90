package dev.farkas.experiments.stress;

/** Something that a {@link TroubledProgram} can have, and that solvers get wrong. */
enum Trouble {
    /** Entries are ±1, and most rows and bounds are tight at one point. */
    DEGENERATE,
    /** Some rows are sums of others, and some columns are multiples of others. */
    RANK_DEFICIENT,
    /** Many variables have no bound. */
    FREE,
    /** Many variables are fixed, and many rows are equations. */
    FIXED,
    /** Some rows and columns have no entries. */
    EMPTY_LINES,
    /** There are only bounds. */
    NO_ROWS,
    /** Rows and variables are multiplied by powers of ten. */
    BADLY_SCALED,
    /** The sides ignore the hidden point, so the program is often infeasible. */
    LOOSE_SIDES,
    /** The costs ignore the hidden duals, so the program is often unbounded. */
    LOOSE_COSTS
}
