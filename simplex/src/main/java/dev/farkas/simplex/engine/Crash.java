package dev.farkas.simplex.engine;

import dev.farkas.simplex.form.CompressedMatrix;
import java.util.Arrays;

/**
 * Builds a first basis in which columns stand in for slacks that would have to leave anyway. Each column must pivot in
 * a row that no earlier one touches, so the basis is triangular, and on one of its larger entries, so that it is well
 * conditioned.
 */
final class Crash {
    private static final double PIVOT_SHARE = 0.5;

    private final ComputationalForm form;
    private final CompressedMatrix columns;
    private final Bounds bounds;
    private final int[] basic;
    private final boolean[] touched;

    private Crash(RevisedTableau tableau) {
        form = tableau.form;
        columns = form.columns;
        bounds = tableau.bounds;
        basic = new int[form.rowCount];
        Arrays.setAll(basic, row -> form.columnCount + row);
        touched = new boolean[form.rowCount];
    }

    /**
     * Returns the basic variable of each row. The dual method first gets only columns without cost, which leave the
     * duals at zero, and then those that a {@link DualAscent} finds.
     */
    static int[] basis(RevisedTableau tableau, Method method) {
        Crash crash = new Crash(tableau);
        double[] cost = tableau.reducedCosts.trueCost;
        for (long key : crash.byPreference(cost, method == Method.DUAL)) crash.offer((int) key);
        if (method == Method.DUAL) new DualAscent(tableau, crash).run();
        return crash.basic;
    }

    /** Returns columns in the low halves of keys that are sorted by number of bounds, then by length. */
    private long[] byPreference(double[] cost, boolean withoutCost) {
        long[] keys = new long[form.columnCount];
        int count = 0;
        for (int j = 0; j < keys.length; j++) {
            if (bounds.isFixed(j) || (withoutCost && cost[j] != 0)) continue;
            long boundCount = bounds.isFree(j) ? 0 : bounds.isBoxed(j) ? 2 : 1;
            long length = Math.min(columns.length(j), 1 << 20);
            keys[count++] = boundCount << 56 | length << 32 | j;
        }
        Arrays.sort(keys, 0, count);
        return Arrays.copyOf(keys, count);
    }

    /** A column may replace the slack of an equation, and a free one any slack. */
    private void offer(int column) {
        int best = -1;
        for (int k = columns.start[column]; k < columns.start[column + 1]; k++) {
            int row = columns.index[k];
            boolean wanted = bounds.isFixed(form.columnCount + row) || bounds.isFree(column);
            if (wanted && isOpen(row) && (best < 0 || Math.abs(columns.value[k]) > Math.abs(columns.value[best]))) {
                best = k;
            }
        }
        if (best >= 0 && Math.abs(columns.value[best]) >= PIVOT_SHARE * largestEntry(column)) {
            pivot(columns.index[best], column);
        }
    }

    /** Tells whether no column of the basis so far has an entry in a row. */
    boolean isOpen(int row) {
        return !touched[row];
    }

    double largestEntry(int column) {
        double largest = 0;
        for (int k = columns.start[column]; k < columns.start[column + 1]; k++) {
            largest = Math.max(largest, Math.abs(columns.value[k]));
        }
        return largest;
    }

    void pivot(int row, int column) {
        basic[row] = column;
        for (int k = columns.start[column]; k < columns.start[column + 1]; k++) touched[columns.index[k]] = true;
    }
}
