package dev.farkas.simplex.part;

/** What a {@link PrimalPricing} rule may see. In phase one the costs are those of the sum of infeasibilities. */
public interface PrimalView extends SimplexView {
    /** Returns how fast the objective falls as a variable enters: the size of its reduced cost, or 0 if it may not. */
    double improvement(int variable);

    /** Tells whether a variable may enter. */
    default boolean isEligible(int variable) {
        return improvement(variable) > 0;
    }

    /** Returns how far an eligible variable can move before something blocks it, perhaps infinitely. Costs a solve. */
    double longestStep(int variable);

    /** Returns a variable's column of the tableau, by row. Costs a solve. */
    VectorView column(int variable);

    /**
     * Returns, by variable, the dot product of a vector with each tableau column that is listed in {@code variables}.
     * Costs one solve for all of them.
     */
    VectorView columnProducts(VectorView byRow, VectorView variables);
}
