package dev.farkas.nlp;

/**
 * A constraint of a {@link NonlinearProgram.Builder}. The methods that set its sides change the model and return the
 * row.
 */
public final class NonlinearRow {
    final Term function;
    final Sides sides = new Sides();
    private final int index;

    NonlinearRow(int index, String name, Term function) {
        sides.owner = "'" + name + "'";
        this.index = index;
        this.function = function;
    }

    /** Returns its place in the program, and so among the duals. */
    public int index() {
        return index;
    }

    /** Requires the function to be at least this. */
    public NonlinearRow atLeast(double lower) {
        return between(lower, sides.upper);
    }

    /** Requires the function to be at most this. */
    public NonlinearRow atMost(double upper) {
        return between(sides.lower, upper);
    }

    /** Requires the function to lie in a range, whose ends may be infinite. */
    public NonlinearRow between(double lower, double upper) {
        sides.set(lower, upper);
        return this;
    }

    /** Requires the function to have this value. */
    public NonlinearRow equalTo(double value) {
        return between(value, value);
    }
}
