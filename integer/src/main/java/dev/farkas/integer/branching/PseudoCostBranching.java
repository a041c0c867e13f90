package dev.farkas.integer.branching;

import dev.farkas.integer.part.BranchingRule;
import dev.farkas.integer.part.Node;

/** Bénichou and others' rule: expects a variable to do, per unit, what it has done before. */
public final class PseudoCostBranching implements BranchingRule {
    @Override
    public String name() {
        return "pseudo-cost";
    }

    @Override
    public String description() {
        return "the variable whose earlier branches have raised the bound most";
    }

    @Override
    public int choose(Node node) {
        return Scores.best(node.fractional(), j -> Scores.predicted(node, j));
    }
}
