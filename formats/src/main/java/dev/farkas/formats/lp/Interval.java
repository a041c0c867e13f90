package dev.farkas.formats.lp;

import dev.farkas.formats.lp.Token.Kind;
import dev.farkas.formats.text.Real;
import dev.farkas.formats.text.TextFault;
import org.jspecify.annotations.Nullable;

/** The ends that one statement, such as {@code 1 <= x <= 2}, puts on a row or variable. An end not given is null. */
final class Interval {
    @Nullable
    Real lower;

    @Nullable
    Real upper;

    /** Takes the "1 <=" of "1 <= x". */
    void limitFromLeft(Real value, Token comparison) {
        if (comparison.kind() != Kind.AT_LEAST) lower = value;
        if (comparison.kind() != Kind.AT_MOST) upper = value;
    }

    /** Takes the "<= 2" of "x <= 2". */
    void limitFromRight(Token comparison, Real value) throws TextFault {
        boolean setsLower = comparison.kind() != Kind.AT_MOST;
        boolean setsUpper = comparison.kind() != Kind.AT_LEAST;
        if ((setsLower && lower != null) || (setsUpper && upper != null)) {
            throw comparison.insteadOf("a range with <= twice or >= twice");
        }
        if (setsLower) lower = value;
        if (setsUpper) upper = value;
    }

    void shift(Real amount) {
        if (lower != null) lower = lower.plus(amount);
        if (upper != null) upper = upper.plus(amount);
    }
}
