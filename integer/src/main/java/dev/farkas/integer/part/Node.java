package dev.farkas.integer.part;

/**
 * A node of the search whose relaxation has been solved. The rows of the relaxation are those of the model, followed by
 * the cuts that are in use. Objectives include the model's constant.
 */
public interface Node extends SearchView {
    /** Returns the number of branches between the root and this node. */
    int depth();

    /** Returns the optimal value of the relaxation. */
    double objective();

    /** Returns a variable's value in the relaxation. */
    double value(int variable);

    /** Returns a copy of the values of all variables. */
    double[] point();

    /** Returns a variable's reduced cost. */
    double reducedCost(int variable);

    /** Returns the integer variables whose values are fractional, in order. */
    int[] fractional();

    /** Returns the number of rows of the relaxation. */
    int rowCount();

    /** Returns a row of the relaxation. */
    Constraint row(int row);

    /** Returns the value of a row's terms. */
    double activity(int row);

    /** Returns a row's dual. */
    double dual(int row);

    /**
     * Returns a row of the tableau, as weights w on the rows: the sum of {@code w[i] · (terms of row i − its activity)}
     * has the given basic variable with coefficient 1, and no other basic one. For a nonbasic variable it is empty.
     *
     * @param basic a variable or, from {@code variableCount} on, the activity of a row
     */
    Terms tableauRow(int basic);

    /**
     * Tells whether a probe or a new incumbent has ruled out this solution of the relaxation. The search will then
     * solve the node again, so a part may as well return.
     */
    boolean isOutdated();
}
