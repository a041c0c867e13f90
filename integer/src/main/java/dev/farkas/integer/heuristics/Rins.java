package dev.farkas.integer.heuristics;

import dev.farkas.integer.part.Node;

/** Danna, Rothberg and Le Pape's relaxation induced neighbourhood search. */
public final class Rins extends Neighbourhood {
    @Override
    public String name() {
        return "rins";
    }

    @Override
    public String description() {
        return "searches the sub-problem in which what the relaxation and the incumbent agree on is fixed";
    }

    @Override
    boolean canRun(Node node) {
        return node.hasIncumbent() && !node.isSubproblem();
    }

    @Override
    double target(Node node, int variable, double value) {
        return Math.rint(node.incumbentValue(variable));
    }
}
