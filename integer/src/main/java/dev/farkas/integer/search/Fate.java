package dev.farkas.integer.search;

/** What has become of a node, with the words for it in a trace. */
enum Fate {
    /** Its relaxation is solved and fractional, and its bound is below the cutoff. */
    OPEN("fractional"),
    EMPTY("closed by propagation"),
    INFEASIBLE("closed: infeasible"),
    CUT_OFF("closed: cannot beat the incumbent"),
    WITHIN_GAP("closed: within the gap of the incumbent"),
    INTEGRAL("closed: integer point, the new incumbent"),
    /** Rounding keeps its relaxation from being solved, or its integer point from being accepted. */
    IN_DOUBT("not settled, for rounding"),
    UNBOUNDED("unbounded relaxation");

    final String words;

    Fate(String words) {
        this.words = words;
    }
}
