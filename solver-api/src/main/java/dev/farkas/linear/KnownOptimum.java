package dev.farkas.linear;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Attachment;

/**
 * An optimal point for an integer search to watch over, given through {@code Settings.withStart}. The search makes no
 * use of it, but fails in the name of the cut or reduction that wrongly removes it.
 *
 * @param point a value for each variable
 */
public record KnownOptimum(RealVector point) implements Attachment {}
