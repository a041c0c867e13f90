package dev.farkas.simplex.part;

/** A ratio test that can choose the leaving variable of the primal method. Penalties are finite only in phase one. */
public interface PrimalRatioTest extends RatioTest {}
