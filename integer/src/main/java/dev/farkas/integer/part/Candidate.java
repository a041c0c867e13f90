package dev.farkas.integer.part;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Variable;
import dev.farkas.solve.Budget;

/**
 * A point that meets the user's program as it is written, and that {@link LazyConstraints} have yet to pass. It is in
 * the user's own variables, and the integer ones are whole numbers.
 */
public interface Candidate {
    /** Returns the program, for the number and the names of its variables. */
    LinearProgram program();

    /** Returns the value of a variable. */
    double value(int variable);

    /** Returns the value of a variable of the program's builder. */
    default double value(Variable variable) {
        return value(variable.index());
    }

    /** Returns all the values, in a new array. */
    double[] point();

    /** Tells whether the point is outside a constraint by more than the search's tolerance of 1e-6. */
    boolean violates(Constraint constraint);

    /** Returns where to count long work, so that limits hold. */
    Budget budget();
}
