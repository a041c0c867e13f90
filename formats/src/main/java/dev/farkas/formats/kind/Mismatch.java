package dev.farkas.formats.kind;

import dev.farkas.problem.Status;

/** A stored certificate does not fit the problem that it is offered for, and so proves nothing about it. */
public final class Mismatch extends Exception {
    private static final long serialVersionUID = 1;

    /** Creates one with a message for the user. */
    public Mismatch(String cause) {
        super(cause, null, false, false);
    }

    /** Returns the one for a claim that this kind of problem has no certificate for. */
    public static Mismatch unprovable(Status claim) {
        return new Mismatch("no certificate proves the status " + claim);
    }
}
