package dev.farkas.solve;

/**
 * Marks immutable data that passes between a caller and a solver beside the problem and its certificate, such as a
 * simplex basis. A {@link Result} carries what the solver left; {@link Settings#withStart} hands one in. It is a hint
 * that is never trusted, and a solver ignores types that it does not know.
 */
public interface Attachment {}
