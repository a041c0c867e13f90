package dev.farkas.integer.selection;

import dev.farkas.integer.part.NodeSelection;
import dev.farkas.integer.part.OpenNode;

/** Takes up no node that the optimum would have closed, but finds points late and jumps about the tree. */
public final class BestBound implements NodeSelection {
    @Override
    public String name() {
        return "best-bound";
    }

    @Override
    public String description() {
        return "the node with the best bound";
    }

    @Override
    public double priority(OpenNode node) {
        return node.bound();
    }
}
