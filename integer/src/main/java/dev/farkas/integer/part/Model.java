package dev.farkas.integer.part;

/**
 * An immutable integer program, to be minimised. Presolve may have removed or rewritten rows and removed variables, but
 * each variable that is left is one of the user's, at its own scale.
 */
public interface Model {
    /** Returns the number of variables. */
    int variableCount();

    /** Returns the number of rows, without cuts. */
    int rowCount();

    /** Returns the user's name for a variable. */
    String name(int variable);

    /** Returns a variable's coefficient in the minimised objective. */
    double cost(int variable);

    /** Returns a variable's lower bound, which may be infinite. */
    double lower(int variable);

    /** Returns a variable's upper bound, which may be infinite. */
    double upper(int variable);

    /** Tells whether a variable must be a whole number. */
    boolean isInteger(int variable);

    /** Tells whether a variable must be a whole number, or is one anyway as soon as the integer variables are. */
    boolean isIntegral(int variable);

    /** Tells whether a variable is integral with bounds 0 and 1. */
    default boolean isBinary(int variable) {
        return isIntegral(variable) && lower(variable) == 0 && upper(variable) == 1;
    }

    /** Returns a row. */
    Constraint row(int row);

    /** Returns a variable's coefficients, by row. */
    Terms column(int variable);

    /** Returns the number of rows that a move of a variable, up or else down, could violate. */
    int locks(int variable, boolean up);

    /** Returns the index that a variable has in the user's program. */
    int userIndex(int variable);

    /** Returns the point of the user's program that belongs to a point of this one. */
    double[] toUser(double[] point);

    /** Returns a constraint on the user's variables as one on the variables here. */
    Constraint fromUser(Constraint constraint);
}
