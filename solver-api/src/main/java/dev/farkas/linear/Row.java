package dev.farkas.linear;

import dev.farkas.number.Rational;

/** A constraint of a {@link ModelBuilder}. The methods that set its sides change the model and return the row. */
public final class Row {
    private final BulkBuilder model;
    private final int index;
    private final Rational constant;
    private boolean hasSide;

    Row(BulkBuilder model, int index, Rational constant) {
        this.model = model;
        this.index = index;
        this.constant = constant;
    }

    /** Returns its place in the program, and so among the duals or Farkas multipliers. */
    public int index() {
        return index;
    }

    /** Tells whether it was given a side, even an infinite one. */
    boolean hasSide() {
        return hasSide;
    }

    /** Requires the expression to be at least this. */
    public Row atLeast(double lower) {
        hasSide = true;
        if (Double.isFinite(lower)) {
            model.setRowLower(index, Rational.ofDecimal(lower).subtract(constant));
        } else {
            model.setRowLower(index, lower);
        }
        return this;
    }

    /** Requires the expression to be at most this. */
    public Row atMost(double upper) {
        hasSide = true;
        if (Double.isFinite(upper)) {
            model.setRowUpper(index, Rational.ofDecimal(upper).subtract(constant));
        } else {
            model.setRowUpper(index, upper);
        }
        return this;
    }

    /** Requires the expression to lie in a range. */
    public Row between(double lower, double upper) {
        return atLeast(lower).atMost(upper);
    }

    /** Requires the expression to have this value. */
    public Row equalTo(double value) {
        return between(value, value);
    }
}
