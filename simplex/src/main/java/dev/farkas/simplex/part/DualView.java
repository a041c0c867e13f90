package dev.farkas.simplex.part;

/** What a {@link DualPricing} rule may see. */
public interface DualView extends SimplexView {
    /** Returns how far a row's basic variable is outside its bounds, or 0 if it may not leave. */
    double infeasibility(int row);

    /** Tells whether a row's basic variable may leave. */
    default boolean isEligible(int row) {
        return infeasibility(row) > 0;
    }

    /** Returns a row of B⁻¹. Costs a solve, which the method is spared if this row is then chosen. */
    VectorView inverseRow(int row);

    /** Returns B⁻¹ times a vector. Costs a solve. */
    VectorView solve(VectorView vector);
}
