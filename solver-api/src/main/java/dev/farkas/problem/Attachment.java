package dev.farkas.problem;

/**
 * Marks immutable data that passes between a caller and a solver beside the problem and its certificate, such as a
 * simplex basis. A result carries what the solver left; {@code Settings.withStart} hands one in. It is a hint that is
 * never trusted, and a solver ignores types that it does not know.
 */
public interface Attachment {}
