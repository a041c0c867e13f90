package dev.farkas.integer.heuristics;

import dev.farkas.integer.part.Node;

/** Berthold's relaxation enforced neighbourhood search: the best rounding of the relaxation's point. */
public final class Rens extends Neighbourhood {
    @Override
    public String name() {
        return "rens";
    }

    @Override
    public String description() {
        return "searches the sub-problem in which the variables that are whole in the relaxation are fixed";
    }

    @Override
    boolean canRun(Node node) {
        return !node.isSubproblem();
    }

    @Override
    double target(Node node, int variable, double value) {
        return Math.rint(value);
    }
}
