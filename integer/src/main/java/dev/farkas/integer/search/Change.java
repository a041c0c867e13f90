package dev.farkas.integer.search;

import dev.farkas.integer.domain.Domain;

/** A new bound on a side of a variable, as the {@link Domain} has them. */
record Change(int side, double value) {
    static Change atLeast(int variable, double value) {
        return new Change(2 * variable, value);
    }

    static Change atMost(int variable, double value) {
        return new Change(2 * variable + 1, -value);
    }

    int variable() {
        return side >> 1;
    }

    boolean isUp() {
        return (side & 1) == 0;
    }

    /** Returns the other branch on an integer variable. */
    Change opposite() {
        return new Change(side ^ 1, 1 - value);
    }

    /** Returns the same bound on another variable. */
    Change on(int variable) {
        return new Change(2 * variable + (side & 1), value);
    }

    /** Returns how far a value is from meeting this bound. */
    double distanceFrom(double x) {
        return value - (isUp() ? x : -x);
    }

    void applyTo(Domain domain) {
        domain.tighten(side, value);
    }
}
