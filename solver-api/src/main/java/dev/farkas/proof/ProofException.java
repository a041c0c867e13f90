package dev.farkas.proof;

/** A step or a conclusion of a proof does not follow. */
public final class ProofException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates one with the cause. */
    public ProofException(String message) {
        super(message);
    }
}
