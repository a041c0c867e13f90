package dev.farkas.graph;

import dev.farkas.plugin.Option;
import dev.farkas.plugin.Part;
import java.util.function.Supplier;

/**
 * Chooses the arc that enters the tree of the network simplex method. Any choice of eligible arcs ends in an optimum.
 */
public interface EnteringRule extends Part {
    /** The option {@code entering} of {@code network-simplex}. */
    Option<Supplier<EnteringRule>> OPTION =
            Option.part("entering", EnteringRule.class, "block-search", "the rule that chooses the entering arc");

    /** Returns an eligible arc, or {@link ArcView#NONE} if there is none. It is called once before each pivot. */
    int chooseEntering(ArcView view);
}
