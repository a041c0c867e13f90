package dev.farkas.simplex.part;

import dev.farkas.solve.Budget;

/**
 * The square matrix B that a {@link Factorisation} is asked to invert. Column {@code p} has the entries from
 * {@code start(p)} up to {@code end(p)}. It is valid only during the call that it is passed to.
 */
public interface BasisMatrix {
    /** Returns the number of rows, and of columns. */
    int size();

    /** Returns the first entry of a column. */
    int start(int column);

    /** Returns the entry after the last of a column. */
    int end(int column);

    /** Returns the row of an entry. */
    int row(int entry);

    /** Returns the value of an entry. */
    double value(int entry);

    /** Returns the least share of its column's largest entry that a pivot should have. It rises after trouble. */
    double pivotThreshold();

    /** Returns where work is counted. Unlike the matrix, it may be kept for later calls. */
    Budget budget();

    /**
     * Reports a column that depends on the others, and a row that was left without a pivot. The solver puts that row's
     * slack in the column's place and asks for the factorisation again.
     */
    void reportDependent(int column, int row);
}
