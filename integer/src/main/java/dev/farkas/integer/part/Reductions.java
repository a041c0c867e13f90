package dev.farkas.integer.part;

import dev.farkas.solve.Budget;

/** The changes that a {@link PresolveStep} asks for. They are made together when it returns. */
public interface Reductions {
    /** Tells whether feasible points may be removed as long as an optimal one stays; not so with lazy constraints. */
    boolean mayRemovePoints();

    /** Returns a variable's lower bound, with the changes so far. */
    double lower(int variable);

    /** Returns a variable's upper bound, with the changes so far. */
    double upper(int variable);

    /** Narrows a variable to a range, rounded if it is integral. A variable whose bounds meet is removed. */
    void restrict(int variable, double lower, double upper);

    /** Notes that a continuous variable may be taken to be a whole number whenever the integer variables are. */
    void markIntegral(int variable);

    /** Removes a row. */
    void removeRow(int row);

    /** Puts another constraint in a row's place. */
    void replaceRow(int row, Constraint constraint);

    /**
     * Replaces a variable everywhere with {@code constant + terms}, in which no variable may have been replaced before.
     * Its bounds and its integrality are dropped, so they must follow from what is left.
     */
    void substitute(int variable, double constant, Terms terms);

    /** Tells whether a variable has been replaced. */
    boolean isSubstituted(int variable);

    /** Reports that the model has no feasible point. */
    void infeasible();

    /** Returns the solve's counters. A loop that can run long must call its {@code checkpoint}. */
    Budget budget();
}
