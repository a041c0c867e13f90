package dev.farkas.plugin;

/** A request that cannot be carried out as asked. The message gives the cause and the choices, in a user's terms. */
public final class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Creates one with a message for the user. */
    public UsageException(String message) {
        super(message);
    }
}
