package dev.farkas.integer.part;

import dev.farkas.plugin.Part;

/** Chooses the node to take up next. The search holds the open nodes, so no rule can lose one. */
public interface NodeSelection extends Part {
    /** The state of the whole tree. */
    interface Frontier {
        /** Returns the least bound of any open node. */
        double bound();

        /** Returns the objective that a point must not exceed to be of use; infinite until there is an incumbent. */
        double cutoff();

        /** Returns the number of open nodes. */
        int size();
    }

    /** Ranks a node as it is opened. The lowest is taken first, and among equals the newest. */
    double priority(OpenNode node);

    /** Tells whether to take a child or the sibling of the last node out of turn, which is cheap. */
    default boolean plunges(OpenNode next, Frontier frontier) {
        return false;
    }

    /** Tells, each time that a node is not reached by plunging, whether to take the one with the least bound. */
    default boolean takesBestBound(Frontier frontier) {
        return false;
    }
}
