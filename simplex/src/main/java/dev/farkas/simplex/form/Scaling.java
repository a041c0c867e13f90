package dev.farkas.simplex.form;

import dev.farkas.solve.Budget;
import java.util.Arrays;

/**
 * Factors that bring the entries of an {@link Lp} near 1, so that absolute tolerances mean the same everywhere. They
 * are powers of two, so scaling rounds nothing.
 *
 * <p>The scaled matrix is {@code row[i] * a[i][j] * column[j]}, and the scaled costs {@code cost * c[j] * column[j]}.
 */
public final class Scaling {
    private static final int GEOMETRIC_PASSES = 4;

    /** A matrix whose entries are all within this factor of 1 is left as it is. */
    private static final double WELL_SCALED = 5;

    /** Basic costs beyond this power of two round the reduced costs by nearly the tolerance, and the method cycles. */
    private static final int MOST_COST_EXPONENT = 18;

    /** A huge cost may be a penalty that is never paid, so the others sink by this power of two at most. */
    private static final int MOST_LOWERING = 10;

    public final double[] row;
    public final double[] column;
    public final double cost;

    private Scaling(double[] row, double[] column, double cost) {
        this.row = row;
        this.column = column;
        this.cost = cost;
    }

    /** Returns factors of 1. */
    public static Scaling none(Lp lp) {
        return new Scaling(ones(lp.rowCount), ones(lp.columnCount), 1);
    }

    /** Alternates geometric means of the extreme entries of rows and columns, then makes each column's largest 1. */
    public static Scaling of(Lp lp, Budget budget) {
        double[] row = ones(lp.rowCount);
        double[] column = ones(lp.columnCount);
        if (!isWellScaled(lp.columns)) {
            for (int pass = 0; pass < GEOMETRIC_PASSES; pass++) {
                balanceRows(lp.columns, row, column);
                balanceColumns(lp.columns, row, column, pass == GEOMETRIC_PASSES - 1);
                budget.checkpoint(4L * lp.columns.entryCount());
            }
            Arrays.setAll(row, i -> nearestPowerOfTwo(row[i]));
            Arrays.setAll(column, j -> nearestPowerOfTwo(column[j]));
        }
        scaleEmptyRows(lp, row);
        return new Scaling(row, column, costFactor(lp.cost, column));
    }

    /** A row with no entries has only its side to give it a size. */
    private static void scaleEmptyRows(Lp lp, double[] row) {
        boolean[] hasEntry = new boolean[row.length];
        for (int k = 0; k < lp.columns.entryCount(); k++) hasEntry[lp.columns.index[k]] = true;
        for (int i = 0; i < row.length; i++) {
            double violation = Math.max(lp.lower[lp.columnCount + i], -lp.upper[lp.columnCount + i]);
            if (!hasEntry[i] && violation > 0) row[i] = nearestPowerOfTwo(1 / violation);
        }
    }

    private static boolean isWellScaled(CompressedMatrix matrix) {
        for (int k = 0; k < matrix.entryCount(); k++) {
            double size = Math.abs(matrix.value[k]);
            if (size > WELL_SCALED || size < 1 / WELL_SCALED) return false;
        }
        return true;
    }

    private static void balanceRows(CompressedMatrix matrix, double[] row, double[] column) {
        double[] least = new double[row.length];
        double[] most = new double[row.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int j = 0; j < column.length; j++) {
            for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                int i = matrix.index[k];
                double size = Math.abs(matrix.value[k]) * column[j];
                if (size < least[i]) least[i] = size;
                if (size > most[i]) most[i] = size;
            }
        }
        for (int i = 0; i < row.length; i++) {
            if (most[i] > 0) row[i] = 1 / (Math.sqrt(least[i]) * Math.sqrt(most[i]));
        }
    }

    private static void balanceColumns(CompressedMatrix matrix, double[] row, double[] column, boolean byLargest) {
        for (int j = 0; j < column.length; j++) {
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                double size = Math.abs(matrix.value[k]) * row[matrix.index[k]];
                if (size < least) least = size;
                if (size > most) most = size;
            }
            if (most > 0) column[j] = 1 / (byLargest ? most : Math.sqrt(least) * Math.sqrt(most));
        }
    }

    /** Brings the geometric mean of the non-zero costs near 1, or somewhat lower if the largest is then very large. */
    private static double costFactor(double[] costs, double[] column) {
        long exponents = 0;
        int count = 0;
        int largest = Integer.MIN_VALUE;
        for (int j = 0; j < costs.length; j++) {
            if (costs[j] == 0) continue;
            largest = Math.max(largest, Math.getExponent(costs[j] * column[j]));
            exponents += Math.getExponent(costs[j] * column[j]);
            count++;
        }
        if (count == 0) return 1;
        int mean = (int) (exponents / count);
        return Math.scalb(1.0, -mean - Math.max(0, Math.min(largest - mean - MOST_COST_EXPONENT, MOST_LOWERING)));
    }

    private static double nearestPowerOfTwo(double value) {
        return Math.scalb(1.0, Math.max(-200, Math.min(200, Math.getExponent(value * Math.sqrt(2)))));
    }

    private static double[] ones(int size) {
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        return ones;
    }
}
