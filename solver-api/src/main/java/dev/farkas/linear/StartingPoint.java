package dev.farkas.linear;

import dev.farkas.number.RealVector;
import dev.farkas.solve.Attachment;

/**
 * A point for an integer search to start from, given through {@code Settings.withStart}. If it is not feasible, the
 * search keeps its integer values and tries to find the others; NaN leaves a variable to the search.
 *
 * @param point a value for each variable
 */
public record StartingPoint(RealVector point) implements Attachment {}
