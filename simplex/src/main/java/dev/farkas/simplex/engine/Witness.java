package dev.farkas.simplex.engine;

import dev.farkas.simplex.Basis.Status;

/**
 * What defines a ray or a Farkas proof, so that it can be recomputed in other arithmetic. It is in the program's units.
 * For a ray, {@code given} has the moves of the nonbasic variables; for a Farkas proof, the costs of the basic ones.
 */
public final class Witness {
    public final Status[] basis;
    public final double[] given;

    Witness(Status[] basis, double[] given) {
        this.basis = basis;
        this.given = given;
    }
}
