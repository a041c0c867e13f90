package dev.farkas.integer.selection;

import dev.farkas.integer.part.NodeSelection;
import dev.farkas.integer.part.OpenNode;

/** Finishes each level of the tree before the next. */
public final class BreadthFirst implements NodeSelection {
    @Override
    public String name() {
        return "breadth-first";
    }

    @Override
    public String description() {
        return "the shallowest node";
    }

    @Override
    public double priority(OpenNode node) {
        return node.depth();
    }
}
