package dev.farkas.integer.part;

import dev.farkas.plugin.Part;

/** Chooses how to split a node whose relaxation is fractional. */
public interface BranchingRule extends Part {
    /** Returns one of the node's {@linkplain Node#fractional fractional} variables. */
    int choose(Node node);

    /** Tells whether the child that rounds the chosen variable up should come before the other. */
    default boolean prefersUp(Node node, int variable) {
        return node.value(variable) - Math.floor(node.value(variable)) >= 0.5;
    }
}
