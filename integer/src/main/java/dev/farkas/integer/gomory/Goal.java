package dev.farkas.integer.gomory;

import dev.farkas.integer.model.Fractions;
import dev.farkas.number.Rational;

/** One step of a lexicographic order: to minimise {@code sign * form}. */
record Goal(Form form, int sign) {
    Rational value() {
        return Fractions.signed(sign, form.value());
    }

    Rational entry(int column) {
        return Fractions.signed(sign, form.row.get(column));
    }

    int signum(int column) {
        return sign * form.row.signum(column);
    }
}
