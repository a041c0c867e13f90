package dev.farkas.integer.branching;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.BranchingRule;
import dev.farkas.integer.part.Node;

/** The textbook's rule, which in practice is no better than a random choice. */
public final class MostFractional implements BranchingRule {
    @Override
    public String name() {
        return "most-fractional";
    }

    @Override
    public String description() {
        return "the variable furthest from a whole number";
    }

    @Override
    public int choose(Node node) {
        return Scores.best(node.fractional(), j -> Numbers.offWhole(node.value(j)));
    }
}
