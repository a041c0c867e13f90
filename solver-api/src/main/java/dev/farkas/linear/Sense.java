package dev.farkas.linear;

/** The direction in which an objective improves. */
public enum Sense {
    /** Less is better. */
    MINIMIZE,
    /** More is better. */
    MAXIMIZE;

    /** Returns the factor, 1 or -1, that turns the objective into one to minimise. */
    public int sign() {
        return this == MINIMIZE ? 1 : -1;
    }
}
