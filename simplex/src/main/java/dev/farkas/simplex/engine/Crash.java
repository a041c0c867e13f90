package dev.farkas.simplex.engine;

import dev.farkas.simplex.form.CompressedMatrix;
import java.util.Arrays;

/**
 * Builds a first basis in which columns stand in for the slacks of equations, which would have to leave anyway. Columns
 * with few bounds and few entries are tried first. Each must pivot in a row that no earlier one touches, so the basis
 * is triangular, and on one of its largest entries, so that it is well conditioned.
 */
final class Crash {
    private static final double PIVOT_SHARE = 0.5;

    private Crash() {}

    /**
     * Returns the basic variable of each row.
     *
     * @param keepDualsZero whether to take only columns without cost, which leaves the dual feasibility as it is
     */
    static int[] basis(RevisedTableau tableau, boolean keepDualsZero) {
        ComputationalForm form = tableau.form;
        CompressedMatrix columns = form.columns;
        int[] basic = new int[form.rowCount];
        Arrays.setAll(basic, row -> form.columnCount + row);
        boolean[] touched = new boolean[form.rowCount];
        for (long key : candidates(tableau, keepDualsZero)) {
            int j = (int) key;
            double largest = 0;
            int best = -1;
            for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
                int row = columns.index[k];
                double size = Math.abs(columns.value[k]);
                largest = Math.max(largest, size);
                boolean wanted = tableau.bounds.isFixed(form.columnCount + row) || tableau.bounds.isFree(j);
                if (wanted && !touched[row] && (best < 0 || size > Math.abs(columns.value[best]))) best = k;
            }
            if (best < 0 || Math.abs(columns.value[best]) < PIVOT_SHARE * largest) continue;
            basic[columns.index[best]] = j;
            for (int k = columns.start[j]; k < columns.start[j + 1]; k++) touched[columns.index[k]] = true;
        }
        return basic;
    }

    /** Returns columns in the low halves of keys that are sorted by number of bounds, then by length. */
    private static long[] candidates(RevisedTableau tableau, boolean keepDualsZero) {
        Bounds bounds = tableau.bounds;
        long[] keys = new long[tableau.form.columnCount];
        int count = 0;
        for (int j = 0; j < keys.length; j++) {
            if (bounds.isFixed(j) || (keepDualsZero && tableau.reducedCosts.trueCost[j] != 0)) continue;
            long boundCount = bounds.isFree(j) ? 0 : bounds.isBoxed(j) ? 2 : 1;
            long length = Math.min(tableau.form.columns.length(j), 1 << 20);
            keys[count++] = boundCount << 56 | length << 32 | j;
        }
        Arrays.sort(keys, 0, count);
        return Arrays.copyOf(keys, count);
    }
}
