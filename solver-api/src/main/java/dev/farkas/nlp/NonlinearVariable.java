package dev.farkas.nlp;

/**
 * A variable of a {@link NonlinearProgram.Builder}. At first it has no bounds, and starts from 0. The methods that set
 * those change the model, but no program that is built already, and return the variable.
 */
public final class NonlinearVariable extends Term {
    final Sides bounds = new Sides();
    double start;
    private int index = -1;

    private NonlinearVariable() {}

    /**
     * Returns a variable that terms can use before it has its place in a model, as when a file is read.
     * {@link NonlinearProgram.Builder#add} gives it one.
     */
    public static NonlinearVariable unplaced() {
        return new NonlinearVariable();
    }

    void place(int at, String name) {
        if (index >= 0) throw new IllegalArgumentException("a variable is added twice");
        index = at;
        bounds.owner = "'" + name + "'";
    }

    /** Returns its place in the program, and so in a point or a ray. */
    public int index() {
        if (index < 0) throw new IllegalStateException("the variable is in no model yet");
        return index;
    }

    /** Sets the lower bound. */
    public NonlinearVariable atLeast(double lower) {
        return between(lower, bounds.upper);
    }

    /** Sets the upper bound. */
    public NonlinearVariable atMost(double upper) {
        return between(bounds.lower, upper);
    }

    /** Sets both bounds, which may be infinite. */
    public NonlinearVariable between(double lower, double upper) {
        bounds.set(lower, upper);
        return this;
    }

    /** Sets the value from which a solver begins. It need not be within the bounds. */
    public NonlinearVariable startingAt(double value) {
        if (!Double.isFinite(value)) throw new IllegalArgumentException(bounds.owner + " cannot start at " + value);
        start = value;
        return this;
    }
}
