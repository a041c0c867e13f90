package dev.farkas.solve;

/** Unwinds a solve whose {@link Budget} has run out. {@link Farkas} turns it into a result with status limit. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates one that names the limit. */
    public LimitException(String message) {
        super(message, null, false, false);
    }
}
