package dev.farkas.nonlinear;

/** The signs of a Hessian's curvature along some set of directions. */
public enum Definiteness {
    POSITIVE_DEFINITE,
    POSITIVE_SEMIDEFINITE,
    ZERO,
    NEGATIVE_SEMIDEFINITE,
    NEGATIVE_DEFINITE,
    INDEFINITE,
    /** The set has no direction in it, as at a vertex. */
    NO_DIRECTION
}
