package dev.farkas.simplex.presolve;

import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.RoundOff;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The program while it is being reduced, under its original indices, with the steps that undo each reduction.
 *
 * <p>No reduction ever decides that the program is infeasible or unbounded. It leaves such a row or column alone, and
 * the simplex method finds the proof.
 */
final class WorkingLp {
    final int columnCount;
    final int rowCount;
    final LinkedMatrix matrix;
    final Budget budget;
    final double[] cost;
    final double[] lower;
    final double[] upper;
    final double[] rowLower;
    final double[] rowUpper;
    final Activities activities;
    final List<Undo> undoSteps = new ArrayList<>();

    /** Rows and columns that have changed since the cheap reductions last looked at them. */
    final Worklist changedRows;

    final Worklist changedColumns;

    private final Lp original;
    private final boolean[] rowGone;
    private final boolean[] columnGone;
    private double offset;
    private int removed;

    WorkingLp(Lp lp, Budget budget) {
        original = lp;
        this.budget = budget;
        columnCount = lp.columnCount;
        rowCount = lp.rowCount;
        matrix = new LinkedMatrix(lp.columns, rowCount);
        cost = lp.cost.clone();
        lower = Arrays.copyOf(lp.lower, columnCount);
        upper = Arrays.copyOf(lp.upper, columnCount);
        rowLower = Arrays.copyOfRange(lp.lower, columnCount, columnCount + rowCount);
        rowUpper = Arrays.copyOfRange(lp.upper, columnCount, columnCount + rowCount);
        rowGone = new boolean[rowCount];
        columnGone = new boolean[columnCount];
        changedRows = new Worklist(rowCount);
        changedColumns = new Worklist(columnCount);
        activities = new Activities(matrix, lower, upper, rowCount, budget);
        budget.checkpoint(8L * lp.columns.entryCount());
    }

    boolean hasRow(int row) {
        return !rowGone[row];
    }

    boolean hasColumn(int column) {
        return !columnGone[column];
    }

    boolean isEquation(int row) {
        return rowLower[row] == rowUpper[row];
    }

    /** Returns how many rows and columns have been removed. */
    int removed() {
        return removed;
    }

    void removeRow(int row) {
        for (int e = matrix.firstInRow(row); e != LinkedMatrix.END; e = matrix.nextInRow(e)) {
            changedColumns.add(matrix.column(e));
            matrix.remove(e);
        }
        rowGone[row] = true;
        removed++;
    }

    /** Removes a column whose variable stays at a value: its terms move to the rows' sides and the constant. */
    void removeColumn(int column, double value) {
        for (int e = matrix.firstInColumn(column); e != LinkedMatrix.END; e = matrix.nextInColumn(e)) {
            shiftSides(matrix.row(e), -matrix.value(e) * value);
            matrix.remove(e);
        }
        offset += cost[column] * value;
        columnGone[column] = true;
        removed++;
    }

    void shiftSides(int row, double amount) {
        rowLower[row] = RoundOff.sum(rowLower[row], amount);
        rowUpper[row] = RoundOff.sum(rowUpper[row], amount);
        touch(row);
    }

    void setSides(int row, double from, double to) {
        rowLower[row] = from;
        rowUpper[row] = to;
        changedRows.add(row);
    }

    void setBounds(int column, double from, double to) {
        lower[column] = from;
        upper[column] = to;
        changedColumns.add(column);
        for (int e = matrix.firstInColumn(column); e != LinkedMatrix.END; e = matrix.nextInColumn(e)) {
            touch(matrix.row(e));
        }
        budget.charge(matrix.columnLength(column));
    }

    /** Subtracts a multiple of an equation from the objective, which changes it by a constant only. */
    void subtractFromObjective(int equation, double factor) {
        if (factor == 0) return;
        for (int e = matrix.firstInRow(equation); e != LinkedMatrix.END; e = matrix.nextInRow(e)) {
            cost[matrix.column(e)] = RoundOff.sum(cost[matrix.column(e)], -factor * matrix.value(e));
            changedColumns.add(matrix.column(e));
        }
        offset += factor * rowLower[equation];
        budget.charge(matrix.rowLength(equation));
    }

    private void touch(int row) {
        changedRows.add(row);
        activities.invalidate(row);
    }

    /** Returns what is left, renumbered. */
    Presolved finish() {
        int[] kept = new int[columnCount + rowCount - removed];
        int[] newRow = new int[rowCount];
        int count = 0;
        int entries = 0;
        for (int j = 0; j < columnCount; j++) {
            if (hasColumn(j)) kept[count++] = j;
            entries += matrix.columnLength(j);
        }
        int columns = count;
        for (int i = 0; i < rowCount; i++) {
            newRow[i] = count - columns;
            if (hasRow(i)) kept[count++] = columnCount + i;
        }
        int[] start = new int[columns + 1];
        int[] index = new int[entries];
        double[] value = new double[entries];
        double[] costs = new double[columns];
        for (int c = 0; c < columns; c++) {
            int k = start[c];
            for (int e = matrix.firstInColumn(kept[c]); e != LinkedMatrix.END; e = matrix.nextInColumn(e)) {
                index[k] = newRow[matrix.row(e)];
                value[k++] = matrix.value(e);
            }
            start[c + 1] = k;
            costs[c] = cost[kept[c]];
        }
        double[] from = new double[count];
        double[] to = new double[count];
        for (int c = 0; c < count; c++) {
            from[c] = c < columns ? lower[kept[c]] : rowLower[kept[c] - columnCount];
            to[c] = c < columns ? upper[kept[c]] : rowUpper[kept[c] - columnCount];
        }
        Lp.Labels labels = original.labels;
        Lp reduced = new Lp(
                new CompressedMatrix(start, index, value),
                costs,
                from,
                to,
                new Lp.Labels(c -> labels.names().apply(kept[c]), labels.offset() + offset, labels.sense()));
        return new Presolved(original, reduced, kept, undoSteps);
    }
}
