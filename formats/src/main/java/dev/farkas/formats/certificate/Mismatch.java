package dev.farkas.formats.certificate;

/** Evidence does not fit the problem that it is offered for, and so proves nothing about it. */
public final class Mismatch extends Exception {
    private static final long serialVersionUID = 1;

    Mismatch(String cause) {
        super(cause, null, false, false);
    }
}
