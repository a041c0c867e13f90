package dev.farkas.linear;

import dev.farkas.number.Rational;
import java.util.List;

/** A variable of a {@link ModelBuilder}. The methods that set its bounds change the model and return the variable. */
public final class Variable extends Expression {
    private final BulkBuilder model;
    private final int index;
    private final String name;

    Variable(BulkBuilder model, String name) {
        super(Rational.ONE, List.of(), Rational.ZERO);
        this.model = model;
        this.index = model.addVariable(name);
        this.name = name;
    }

    /** Returns its place in the program, and so in a point or a ray. */
    public int index() {
        return index;
    }

    /** Sets the lower bound, which is 0 at first. */
    public Variable atLeast(double lower) {
        model.setLower(index, lower);
        return this;
    }

    /** Sets the upper bound. */
    public Variable atMost(double upper) {
        model.setUpper(index, upper);
        return this;
    }

    /** Sets both bounds. */
    public Variable between(double lower, double upper) {
        return atLeast(lower).atMost(upper);
    }

    /** Removes both bounds. */
    public Variable free() {
        return between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Requires a whole number. */
    public Variable integer() {
        model.setInteger(index, true);
        return this;
    }

    /** Requires 0 or 1. */
    public Variable binary() {
        return between(0, 1).integer();
    }

    int indexIn(BulkBuilder owner) {
        if (owner != model) throw new IllegalArgumentException("'" + name + "' belongs to another model");
        return index;
    }

    /** Returns its name. */
    @Override
    public String toString() {
        return name;
    }
}
