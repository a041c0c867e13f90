package dev.farkas.linear;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Attachment;

/**
 * A point for an integer search or a nonlinear method to start from, given through {@code Settings.withStart}. If it is
 * not feasible, a search keeps its integer values and tries to find the others. NaN leaves a variable to the solver.
 *
 * @param point a value for each variable
 */
public record StartingPoint(RealVector point) implements Attachment {}
