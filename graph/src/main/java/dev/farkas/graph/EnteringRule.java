package dev.farkas.graph;

import dev.farkas.plugin.Part;

/**
 * Chooses the arc that enters the tree of the network simplex method. Any choice of eligible arcs ends in an optimum.
 */
public interface EnteringRule extends Part {
    /** Returns an eligible arc, or {@link ArcView#NONE} if there is none. It is called once before each pivot. */
    int chooseEntering(ArcView view);
}
