package dev.farkas.nonlinear;

/** The signs of a Hessian's curvature along some set of directions. */
public enum Definiteness {
    /** Every eigenvalue is positive. */
    POSITIVE_DEFINITE,
    /** Some eigenvalues are positive, and the others zero. */
    POSITIVE_SEMIDEFINITE,
    /** Every eigenvalue is zero. */
    ZERO,
    /** Some eigenvalues are negative, and the others zero. */
    NEGATIVE_SEMIDEFINITE,
    /** Every eigenvalue is negative. */
    NEGATIVE_DEFINITE,
    /** There are eigenvalues of both signs. */
    INDEFINITE,
    /** The set has no direction in it, as at a vertex. */
    NO_DIRECTION
}
