package dev.farkas.integer.gomory;

import dev.farkas.integer.model.Fractions;
import dev.farkas.number.Rational;

/**
 * One limit of a form: its slack, {@code sign * (form - limit)}, is not negative.
 *
 * @param isEquation whether the other limit is the same, so that the slack is zero and may have any multiplier
 */
record Inequality(Form form, int sign, Rational limit, boolean isEquation) {
    /** Returns the slack at the tableau's vertex. */
    Rational slack() {
        return Fractions.signed(sign, form.value().subtract(limit));
    }
}
