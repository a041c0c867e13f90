package dev.farkas.integer.part;

import dev.farkas.plugin.Part;
import java.util.function.Consumer;

/** Finds inequalities that a node's fractional point violates. */
public interface CutGenerator extends Part {
    /**
     * Hands over cuts. Each must hold for every feasible point within the {@linkplain SearchView#globalLower global}
     * bounds, since it is used in the whole tree. The search cleans them, and drops those that are not violated.
     */
    void separate(Node node, Consumer<Constraint> cuts);

    /**
     * Tells whether the cuts are needed at every node, as where they stand for constraints that the model leaves out.
     * Otherwise the search asks at the root, and in the tree for as long as that pays.
     */
    default boolean isEssential() {
        return false;
    }
}
