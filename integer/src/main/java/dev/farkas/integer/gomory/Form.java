package dev.farkas.integer.gomory;

import dev.farkas.number.Rational;
import org.jspecify.annotations.Nullable;

/** A quantity that has a row in the tableau, with the limits that it must keep. A limit that is null is missing. */
final class Form {
    /** What the quantity is. */
    enum Kind {
        /** The objective to minimise, without its constant. */
        OBJECTIVE,
        VARIABLE,
        /** The activity of one of the model's rows. */
        ROW,
        /** The slack of a cut. */
        CUT
    }

    final Kind kind;
    /** Which variable or row of the model it is, or which cut. */
    final long index;
    /** What the model's row or objective was multiplied by. */
    final Rational scale;
    /** Whether it is a whole number at every point of the integer program. Its limits are then whole too. */
    final boolean integral;

    final FractionRow row;

    @Nullable
    Rational lower;

    @Nullable
    Rational upper;

    Form(Kind kind, long index, Rational scale, boolean integral, FractionRow row) {
        this.kind = kind;
        this.index = index;
        this.scale = scale;
        this.integral = integral;
        this.row = row;
    }

    /** Returns its value at the tableau's vertex. */
    Rational value() {
        return row.constant();
    }

    /** Returns its lower limit for the sign 1, and its upper limit for -1. */
    @Nullable
    Inequality side(int sign) {
        Rational limit = sign > 0 ? lower : upper;
        return limit == null ? null : new Inequality(this, sign, limit, limit.equals(sign > 0 ? upper : lower));
    }

    /** A fixed order of all forms, for Bland's rule. */
    boolean precedes(Form other) {
        return kind == other.kind ? index < other.index : kind.compareTo(other.kind) < 0;
    }
}
