package dev.farkas.plugin;

/** A part threw while it was being created or configured. The message names it, or its place, and what it threw. */
public final class PartException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PartException(String part, Throwable thrown) {
        super(
                part + " threw " + thrown
                        + (thrown.getStackTrace().length > 0 ? " at " + thrown.getStackTrace()[0] : ""),
                thrown);
    }
}
