package dev.farkas.integer.part;

import dev.farkas.plugin.Part;

/** One family of reductions. The steps are applied in rounds, each to the model that the last has left. */
public interface PresolveStep extends Part {
    /** Looks at a model and asks for changes, which together must keep at least one optimal point. */
    void reduce(Model model, Reductions reductions);

    /** Tells whether the step is slow, so that it should wait until the others have nothing left to do. */
    default boolean isSlow() {
        return false;
    }
}
