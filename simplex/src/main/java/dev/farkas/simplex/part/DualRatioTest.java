package dev.farkas.simplex.part;

/** A ratio test that can choose the entering variable of the dual method, which flips the variables that it passes. */
public interface DualRatioTest extends RatioTest {}
