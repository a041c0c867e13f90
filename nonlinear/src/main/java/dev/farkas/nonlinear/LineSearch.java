package dev.farkas.nonlinear;

import dev.farkas.plugin.Part;

/** The part {@code line-search}: it chooses how far a descent method goes along its direction. */
public interface LineSearch extends Part {
    /**
     * Returns a step, or 0 if none makes progress. One that leaves the function's domain is shortened afterwards. The
     * solve fails if one call evaluates the line at over 1,000 steps.
     */
    double step(Line line);
}
