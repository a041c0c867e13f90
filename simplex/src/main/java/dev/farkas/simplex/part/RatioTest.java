package dev.farkas.simplex.part;

import dev.farkas.plugin.Part;

/**
 * Decides how long a step is, by choosing the breakpoint where it ends. The two methods pose the same question, so one
 * class can implement both {@link PrimalRatioTest} and {@link DualRatioTest}.
 */
public interface RatioTest extends Part {
    /** The choice when the objective still improves after every breakpoint has been passed. */
    int NONE = -1;

    /**
     * Returns a breakpoint, from 0 to {@code count() - 1}, or {@link #NONE}. The step may pass those with a finite
     * penalty while the slope stays positive, and the others only by the tolerance.
     */
    int choose(Breakpoints breakpoints);
}
