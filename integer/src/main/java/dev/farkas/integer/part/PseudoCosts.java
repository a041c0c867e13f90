package dev.farkas.integer.part;

/** What the search has seen of branching on each variable, at nodes and in probes. */
public interface PseudoCosts {
    /** Returns the mean rise of the objective per unit of a move up or down; for a new variable, the mean of all. */
    double cost(int variable, boolean up);

    /** Returns the number of branches that {@link #cost} is the mean of. */
    int count(int variable, boolean up);

    /** Returns the mean of all rises per unit. */
    double meanCost();

    /** Returns the share of such branches that left nothing to search. */
    double cutoffRate(int variable, boolean up);

    /** Returns how many bounds such a branch tightens by propagation, relative to the mean of all branches. */
    double inferences(int variable, boolean up);

    /** Returns how often such a branch has lately been part of a conflict, relative to the mean of all branches. */
    double conflicts(int variable, boolean up);
}
