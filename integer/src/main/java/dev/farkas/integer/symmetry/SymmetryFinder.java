package dev.farkas.integer.symmetry;

import dev.farkas.integer.part.Model;
import dev.farkas.solve.Budget;

/** Finds the symmetries that one model has within various bounds. */
public final class SymmetryFinder {
    private final ModelGraph graph;
    private final Budget budget;

    public SymmetryFinder(Model model, Budget budget) {
        this.budget = budget;
        graph = new ModelGraph(model);
        budget.checkpoint(4L * graph.neighbour.length);
    }

    /**
     * Returns permutations that keep the costs, the rows and some bounds as they are.
     *
     * @param bounds for each variable the lower bound, and then the negated upper
     * @param allowance the work after which it makes do with those that it has
     */
    public Group find(double[] bounds, long allowance) {
        graph.setBounds(bounds);
        return new Group(new Automorphisms(graph, budget, allowance).find(), graph.variableCount);
    }
}
