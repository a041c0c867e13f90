package dev.farkas.integer.selection;

import dev.farkas.integer.part.NodeSelection;
import dev.farkas.integer.part.OpenNode;

/** Keeps few nodes open and finds points early, but can spend long in a poor subtree. */
public final class DepthFirst implements NodeSelection {
    @Override
    public String name() {
        return "depth-first";
    }

    @Override
    public String description() {
        return "the deepest node";
    }

    @Override
    public double priority(OpenNode node) {
        return -node.depth();
    }
}
