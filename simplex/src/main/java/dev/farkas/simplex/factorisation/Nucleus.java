package dev.farkas.simplex.factorisation;

import static dev.farkas.simplex.factorisation.CountBuckets.END;
import static dev.farkas.simplex.factorisation.LuFactors.LEAST_PIVOT;
import static dev.farkas.simplex.factorisation.LuFactors.OPEN;

import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.WorkVector;

/**
 * Eliminates the part of a basis that is not triangular, by Markowitz's rule with threshold pivoting: among entries
 * that are large enough within their column, take one with the least (row count - 1) × (column count - 1).
 *
 * <p>The open submatrix is kept by columns with values, and by rows as a pattern only.
 */
final class Nucleus {
    /** Rows and columns searched once a pivot is known. Searching more hardly reduces fill. */
    private static final int SEARCH_LIMIT = 4;

    /** From this share of non-zeros on, plain loops over full columns beat the bookkeeping. */
    private static final double DENSE_SHARE = 0.4;

    private static final int LEAST_DENSE_SIZE = 12;

    private final LuFactors factors;
    private final SparseLists columns = new SparseLists();
    private final SparseLists rows = new SparseLists();
    private final CountBuckets columnBuckets;
    private final CountBuckets rowBuckets;
    private final DenseFinish denseFinish = new DenseFinish();

    /** Each column's largest size, or -1 where it has to be found again. */
    private final double[] columnLargest;

    /** The current column of L by row, and zero elsewhere. */
    private final double[] multiplier;

    /** The last column update that met each row. */
    private final long[] metIn;

    private long updates;
    private long entries;
    private long work;
    private double threshold;
    private int pivotRow;
    private int pivotColumn;

    Nucleus(LuFactors factors) {
        this.factors = factors;
        columnBuckets = new CountBuckets(factors.size);
        rowBuckets = new CountBuckets(factors.size);
        columnLargest = new double[factors.size];
        multiplier = new double[factors.size];
        metIn = new long[factors.size];
    }

    /** Pivots on the open rows and columns until none is left, or the rest is singular. */
    void eliminate(BasisMatrix basis, int[] rowCount, int[] columnCount) {
        threshold = basis.pivotThreshold();
        load(basis, rowCount, columnCount);
        for (int open = factors.size - factors.steps; open > 0; open--) {
            if (open >= LEAST_DENSE_SIZE && entries >= DENSE_SHARE * open * open) {
                denseFinish.eliminate(columns, factors, basis.budget());
                return;
            }
            work = 40;
            if (!choosePivot(open)) return;
            pivot();
            basis.budget().checkpoint(work);
        }
    }

    private void load(BasisMatrix basis, int[] rowCount, int[] columnCount) {
        int size = factors.size;
        columns.reset(size);
        rows.reset(size);
        columnBuckets.clear(size - factors.steps);
        rowBuckets.clear(size - factors.steps);
        entries = 0;
        for (int row = 0; row < size; row++) {
            if (factors.stepOfRow[row] != OPEN) continue;
            rows.open(row, 2 * rowCount[row] + 2);
            rowBuckets.add(row, rowCount[row]);
        }
        for (int column = 0; column < size; column++) {
            if (factors.stepOfColumn[column] != OPEN) continue;
            columns.open(column, 2 * columnCount[column] + 2);
            for (int k = basis.start(column), to = basis.end(column); k < to; k++) {
                int row = basis.row(k);
                if (factors.stepOfRow[row] != OPEN) continue;
                columns.put(column, row, basis.value(k));
                rows.put(row, column, 0);
            }
            columnBuckets.add(column, columnCount[column]);
            columnLargest[column] = -1;
            entries += columnCount[column];
        }
    }

    /** Searches columns and rows by rising count, and stops when no later one can be better. */
    private boolean choosePivot(int open) {
        long best = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= open; count++) {
            long unbeatable = (long) (count - 1) * (count - 1);
            for (int column = columnBuckets.first(count); column != END; column = columnBuckets.next(column)) {
                best = searchColumn(column, best);
                if (best <= unbeatable || (++searched >= SEARCH_LIMIT && best < Long.MAX_VALUE)) return true;
            }
            for (int row = rowBuckets.first(count); row != END; row = rowBuckets.next(row)) {
                best = searchRow(row, best);
                if (best <= unbeatable + count - 1 || (++searched >= SEARCH_LIMIT && best < Long.MAX_VALUE)) {
                    return true;
                }
            }
        }
        return best < Long.MAX_VALUE;
    }

    private long searchColumn(int column, long best) {
        double least = leastPivot(column);
        long others = columns.length(column) - 1L;
        for (int at = columns.start[column]; at < columns.end[column]; at++) {
            long fill = others * (rows.length(columns.index[at]) - 1);
            if (fill < best && Math.abs(columns.value[at]) >= least) {
                best = fill;
                pivotRow = columns.index[at];
                pivotColumn = column;
            }
        }
        work += 2 * others + 4;
        return best;
    }

    private long searchRow(int row, long best) {
        long others = rows.length(row) - 1L;
        for (int at = rows.start[row]; at < rows.end[row]; at++) {
            int column = rows.index[at];
            long fill = others * (columns.length(column) - 1);
            if (fill >= best) continue;
            work += columns.length(column);
            if (Math.abs(columns.value[columns.find(column, row)]) >= leastPivot(column)) {
                best = fill;
                pivotRow = row;
                pivotColumn = column;
            }
        }
        work += others + 4;
        return best;
    }

    private double leastPivot(int column) {
        if (columnLargest[column] < 0) {
            double largest = 0;
            for (int at = columns.start[column]; at < columns.end[column]; at++) {
                double size = Math.abs(columns.value[at]);
                if (size > largest) largest = size;
            }
            columnLargest[column] = largest;
        }
        return Math.max(threshold * columnLargest[column], LEAST_PIVOT);
    }

    private void pivot() {
        SparseLists lower = factors.lowerColumns;
        SparseLists upper = factors.upperRows;
        entries -= columns.length(pivotColumn) + rows.length(pivotRow) - 1;
        double pivot = columns.removeAt(pivotColumn, columns.find(pivotColumn, pivotRow));
        rows.removeAt(pivotRow, rows.find(pivotRow, pivotColumn));
        columnBuckets.remove(pivotColumn);
        rowBuckets.remove(pivotRow);
        int step = factors.addPivot(pivotRow, pivotColumn, pivot);

        lower.open(step, columns.length(pivotColumn));
        for (int at = columns.start[pivotColumn]; at < columns.end[pivotColumn]; at++) {
            int row = columns.index[at];
            multiplier[row] = columns.value[at] / pivot;
            lower.put(step, row, multiplier[row]);
            rows.removeAt(row, rows.find(row, pivotColumn));
            work += rows.length(row) / 2 + 10;
        }
        upper.open(step, rows.length(pivotRow) + 2);
        for (int at = rows.start[pivotRow]; at < rows.end[pivotRow]; at++) {
            int column = rows.index[at];
            double above = columns.removeAt(column, columns.find(column, pivotRow));
            upper.put(step, column, above);
            if (lower.length(step) > 0) subtractMultiple(column, above, step);
            columnLargest[column] = -1;
            columnBuckets.remove(column);
            columnBuckets.add(column, columns.length(column));
            work += 2L * (columns.length(column) + lower.length(step)) + 10;
        }
        for (int at = lower.start[step]; at < lower.end[step]; at++) {
            int row = lower.index[at];
            multiplier[row] = 0;
            rowBuckets.remove(row);
            rowBuckets.add(row, rows.length(row));
        }
    }

    /**
     * Subtracts a multiple of the step's column of L from an open column: first where it has entries, then the fill.
     */
    private void subtractMultiple(int column, double factor, int step) {
        long update = ++updates;
        int[] index = columns.index;
        double[] value = columns.value;
        for (int at = columns.end[column] - 1, first = columns.start[column]; at >= first; at--) {
            int row = index[at];
            double result = value[at] - factor * multiplier[row];
            value[at] = result;
            metIn[row] = update;
            if (Math.abs(result) < WorkVector.NEGLIGIBLE) {
                columns.removeAt(column, at);
                rows.removeAt(row, rows.find(row, column));
                entries--;
            }
        }
        SparseLists lower = factors.lowerColumns;
        for (int at = lower.start[step], to = lower.end[step]; at < to; at++) {
            int row = lower.index[at];
            if (metIn[row] == update) continue;
            columns.append(column, row, -factor * lower.value[at]);
            rows.append(row, column, 0);
            entries++;
        }
    }
}
