package dev.farkas.knapsack;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Status;

/**
 * What goes into a {@link Knapsack}.
 *
 * @param counts the copies taken of each item
 * @param isOptimal whether the solver has finished, and so says that no packing is better
 */
public record Packing(RealVector counts, boolean isOptimal) implements Certificate {
    @Override
    public Status claim() {
        return isOptimal ? Status.OPTIMAL : Status.LIMIT;
    }
}
