package dev.farkas.simplex.part;

/**
 * What a pricing rule may see of a simplex method. The problem is one to minimise, and may be presolved and scaled.
 *
 * <p>The variables are the problem's own, followed by a slack for each row. A row of the tableau B⁻¹A belongs to one
 * basic variable. A returned vector is valid until the same method is called again, or the rule returns.
 */
public interface SimplexView {
    /** Returns the number of rows, which is the number of basic variables. */
    int rowCount();

    /** Returns the number of variables, slacks included. */
    int variableCount();

    /** Returns the variable that is basic in a row. */
    int basicVariable(int row);

    /** Tells whether a variable is basic. */
    boolean isBasic(int variable);

    /** Tells whether the basic variables are the slacks, so that B is the identity up to order and sign. */
    boolean isSlackBasis();

    /**
     * Returns the length of a list of the candidates (variables in the primal method, rows in the dual) whose figures
     * may have changed since the last choice. A rule that keeps its own ranking need look at no others. The list has
     * every candidate at the first choice after {@code start}, and may have some twice.
     */
    int changedCount();

    /** Returns the candidate at place {@code k} of that list. */
    int changed(int k);
}
