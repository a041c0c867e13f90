package dev.farkas.simplex.part;

import dev.farkas.plugin.Part;

/** Chooses the entering variable of the primal simplex method. */
public interface PrimalPricing extends Part {
    /** The choice when no variable is eligible. */
    int NONE = -1;

    /** Called before the first choice, and again when the basis has changed other than by a pivot. */
    default void start(PrimalView view) {}

    /** Returns an {@linkplain PrimalView#isEligible eligible} variable, or {@link #NONE} only if there is none. */
    int chooseEntering(PrimalView view);

    /** Called before each pivot, while the view still has the old basis. A move from bound to bound is no pivot. */
    default void pivoting(PrimalView view, Pivot pivot) {}
}
