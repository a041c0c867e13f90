package dev.farkas.simplex.factorisation;

import static dev.farkas.simplex.factorisation.LuFactors.LEAST_PIVOT;
import static dev.farkas.simplex.factorisation.LuFactors.OPEN;
import static dev.farkas.simplex.part.WorkVector.NEGLIGIBLE;

import dev.farkas.solve.Budget;
import java.util.Arrays;

/**
 * Eliminates a nucleus that has filled in, with partial pivoting on full columns, the sparsest first. Pivot rows are
 * swapped to the end, so that the open part of a column is a prefix and the inner loop vectorises.
 */
final class DenseFinish {
    private double[][] matrix = new double[0][];
    private int[] rowAt = new int[0];
    private int[] placeOfRow = new int[0];

    /** Each open column, with its count in the high half so that sorting orders them by count. */
    private long[] order = new long[0];

    void eliminate(SparseLists columns, LuFactors factors, Budget budget) {
        int size = load(columns, factors);
        int open = size;
        for (int c = 0; c < size; c++) {
            double[] column = matrix[c];
            int best = 0;
            for (int i = 1; i < open; i++) {
                if (Math.abs(column[i]) > Math.abs(column[best])) best = i;
            }
            double pivot = column[best];
            if (!(Math.abs(pivot) >= LEAST_PIVOT)) continue;
            int step = factors.addPivot(rowAt[best], (int) order[c], pivot);
            open--;
            rowAt[best] = rowAt[open];
            column[best] = column[open];
            factors.lowerColumns.open(step, open);
            for (int i = 0; i < open; i++) {
                column[i] /= pivot;
                if (Math.abs(column[i]) > NEGLIGIBLE) factors.lowerColumns.put(step, rowAt[i], column[i]);
            }
            factors.upperRows.open(step, size - c + 1);
            for (int later = c + 1; later < size; later++) {
                double[] target = matrix[later];
                double above = target[best];
                target[best] = target[open];
                if (Math.abs(above) <= NEGLIGIBLE) continue;
                factors.upperRows.put(step, (int) order[later], above);
                subtractMultiple(target, above, column, open);
            }
            budget.checkpoint((size - c) * (open / 6 + 10L));
        }
    }

    private static void subtractMultiple(double[] target, double factor, double[] source, int length) {
        for (int i = 0; i < length; i++) target[i] -= factor * source[i];
    }

    private int load(SparseLists columns, LuFactors factors) {
        int size = factors.size - factors.steps;
        if (matrix.length < size) {
            int capacity = Math.min(size + size / 4, factors.size);
            matrix = new double[capacity][capacity];
            rowAt = new int[capacity];
            order = new long[capacity];
            placeOfRow = new int[factors.size];
        }
        int rows = 0;
        int listed = 0;
        for (int i = 0; i < factors.size; i++) {
            if (factors.stepOfColumn[i] == OPEN) order[listed++] = (long) columns.length(i) << 32 | i;
            if (factors.stepOfRow[i] != OPEN) continue;
            placeOfRow[i] = rows;
            rowAt[rows++] = i;
        }
        Arrays.sort(order, 0, size);
        for (int c = 0; c < size; c++) {
            int column = (int) order[c];
            Arrays.fill(matrix[c], 0, size, 0);
            for (int at = columns.start[column]; at < columns.end[column]; at++) {
                matrix[c][placeOfRow[columns.index[at]]] = columns.value[at];
            }
        }
        return size;
    }
}
