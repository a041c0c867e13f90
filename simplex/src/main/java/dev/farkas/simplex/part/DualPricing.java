package dev.farkas.simplex.part;

import dev.farkas.plugin.Part;

/** Chooses the leaving row of the dual simplex method. */
public interface DualPricing extends Part {
    /** The choice when no row is eligible. */
    int NONE = -1;

    /** Called before the first choice, and again when the basis has changed other than by a pivot. */
    default void start(DualView view) {}

    /** Returns an {@linkplain DualView#isEligible eligible} row, or {@link #NONE} only if there is none. */
    int chooseLeaving(DualView view);

    /** Called before each pivot, while the view still has the old basis. */
    default void pivoting(DualView view, Pivot pivot) {}

    /**
     * Returns the weight that the rule gives a row, or NaN. A search keeps the weights with a basis to come back to.
     */
    default double weight(int row) {
        return Double.NaN;
    }

    /** Hands back, right after {@link #start}, the {@link #weight} that a row had when the search left this basis. */
    default void resume(int row, double weight) {}

    /** Remembers the rule's state for {@link #rewind}. A search does this before it tries out branches. */
    default void mark() {}

    /** Goes back to the last {@link #mark}, as the basis has done, or returns false to have {@link #start} called. */
    default boolean rewind() {
        return false;
    }
}
