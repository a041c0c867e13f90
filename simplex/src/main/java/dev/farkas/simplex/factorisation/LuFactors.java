package dev.farkas.simplex.factorisation;

import java.util.Arrays;

/**
 * The factors of a permuted basis matrix, as Gaussian elimination produces them: for step {@code k}, the pivot, column
 * {@code k} of L and row {@code k} of U, both without their diagonal.
 *
 * <p>Entries are indexed by row and column of the basis during the elimination, and by step after {@link #finish}.
 */
final class LuFactors {
    /** A pivot below this, in a scaled matrix, is taken for zero. */
    static final double LEAST_PIVOT = 1e-11;

    static final int OPEN = -1;

    final int size;

    /** The steps that the arrays have room for: those of the elimination, and one for each update. */
    final int capacity;

    final int[] rowOfStep;
    final int[] columnOfStep;
    final int[] stepOfRow;
    final int[] stepOfColumn;
    final double[] inversePivot;
    final SparseLists lowerColumns = new SparseLists();
    final SparseLists upperRows = new SparseLists();
    int steps;

    LuFactors(int size, int capacity) {
        this.size = size;
        this.capacity = capacity;
        rowOfStep = new int[size];
        columnOfStep = new int[capacity];
        stepOfRow = new int[size];
        stepOfColumn = new int[size];
        inversePivot = new double[capacity];
    }

    void clear() {
        steps = 0;
        Arrays.fill(stepOfRow, OPEN);
        Arrays.fill(stepOfColumn, OPEN);
        lowerColumns.reset(size);
        upperRows.reset(capacity);
    }

    /** Records a pivot, and returns its step. */
    int addPivot(int row, int column, double pivot) {
        rowOfStep[steps] = row;
        columnOfStep[steps] = column;
        stepOfRow[row] = steps;
        stepOfColumn[column] = steps;
        inversePivot[steps] = 1 / pivot;
        return steps++;
    }

    /** Indexes the entries by step, and returns the number of non-zeros in both factors. */
    int finish() {
        return size + lowerColumns.rename(size, stepOfRow) + upperRows.rename(size, stepOfColumn);
    }
}
