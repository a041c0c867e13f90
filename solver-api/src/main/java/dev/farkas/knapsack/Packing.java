package dev.farkas.knapsack;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;

/**
 * What goes into a {@link Knapsack}.
 *
 * @param counts the copies taken of each item
 * @param isBest whether the solver has finished, and so says that no packing is better
 */
public record Packing(RealVector counts, boolean isBest) implements Certificate {
    @Override
    public Status claim() {
        return isBest ? Status.OPTIMAL : Status.LIMIT;
    }
}
