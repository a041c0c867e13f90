package dev.farkas.simplex.tableau;

/** What the tableau method is minimising. */
enum Phase {
    /** The sum of the artificial variables. */
    ONE("phase 1"),
    /** The objective plus M times that sum, where M is larger than any number. */
    BIG_M("big-M"),
    /** The objective. */
    TWO("phase 2");

    final String label;

    Phase(String label) {
        this.label = label;
    }
}
