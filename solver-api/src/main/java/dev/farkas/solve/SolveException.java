package dev.farkas.solve;

import org.jspecify.annotations.Nullable;

/** Unwinds a solve that has broken down. {@link Farkas} turns it into a result with status failed. */
public class SolveException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates one with a message for the user. */
    public SolveException(String message) {
        this(message, null);
    }

    /** Creates one with a message for the user, and what was thrown. */
    public SolveException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
