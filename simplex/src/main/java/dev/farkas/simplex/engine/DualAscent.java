package dev.farkas.simplex.engine;

import dev.farkas.simplex.form.CompressedMatrix;
import java.util.Arrays;

/**
 * The steps of the dual method that need no solve. If no basic column touches a row, that row of the tableau is the
 * matrix's own. Where it is violated, its dual moves until a reduced cost reaches zero, and that column enters.
 *
 * <p>Short rows go first. So in a transport problem each sink takes its cheapest source, in one pass over the matrix;
 * the method itself would begin with the sources, and then pay for a dense row in each of those pivots.
 */
final class DualAscent {
    /**
     * Stands in for an infinite bound that a reduced cost pulls towards, so that such a variable is dealt with first.
     */
    private static final double FAR = 1e9;

    private static final double ZERO = 1e-9;
    private static final double PIVOT_SHARE = 0.1;

    private final RevisedTableau tableau;
    private final Bounds bounds;
    private final Crash crash;
    private final CompressedMatrix rows;
    private final double[] reduced;

    /** Goes on from a crash whose duals are zero. */
    DualAscent(RevisedTableau tableau, Crash crash) {
        this.tableau = tableau;
        this.crash = crash;
        bounds = tableau.bounds;
        rows = tableau.form.columns.transposed(tableau.form.rowCount);
        reduced = tableau.reducedCosts.trueCost.clone();
    }

    void run() {
        long[] byLength = new long[rows.lineCount()];
        Arrays.setAll(byLength, row -> (long) rows.length(row) << 32 | row);
        Arrays.sort(byLength);
        for (long key : byLength) {
            int row = (int) key;
            int way = crash.isOpen(row) ? wayToFeasibility(row) : 0;
            int entry = way == 0 ? -1 : chooseEntering(row, way);
            if (entry < 0) continue;
            int column = rows.index[entry];
            rows.addTo(reduced, row, -reduced[column] / rows.value[entry]);
            crash.pivot(row, column);
        }
    }

    /** Returns 1 if the row's activity must rise, -1 if it must fall, and 0 if it is within its bounds. */
    private int wayToFeasibility(int row) {
        double slack = 0;
        for (int k = rows.start[row]; k < slackEntry(row); k++) slack -= rows.value[k] * valueOf(rows.index[k]);
        int variable = rows.index[slackEntry(row)];
        double tolerance = Tolerances.STANDARD.primal();
        return slack > bounds.upper[variable] + tolerance ? 1 : slack < bounds.lower[variable] - tolerance ? -1 : 0;
    }

    /** Returns an entry with the least ratio, if one of those is a stable pivot; a short, free column is best. */
    private int chooseEntering(int row, int way) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = rows.start[row]; k < slackEntry(row); k++) least = Math.min(least, ratio(k, way));
        int best = -1;
        double bestMerit = 0;
        for (int k = rows.start[row]; k < slackEntry(row); k++) {
            if (!(ratio(k, way) - least <= ZERO)) continue;
            int j = rows.index[k];
            double share = Math.abs(rows.value[k]) / crash.largestEntry(j);
            double merit =
                    share / tableau.form.columns.length(j) * (bounds.isFree(j) ? 100 : bounds.isBoxed(j) ? 0.5 : 1);
            if (share >= PIVOT_SHARE && merit > bestMerit) {
                best = k;
                bestMerit = merit;
            }
        }
        return best;
    }

    /** Returns the dual step after which an entry's variable enters; infinite if its move would not help the row. */
    private double ratio(int entry, int way) {
        int j = rows.index[entry];
        double rate = way * rows.value[entry];
        if (bounds.isFixed(j)) return Double.POSITIVE_INFINITY;
        if (Math.abs(reduced[j]) > ZERO) return reduced[j] * rate > 0 ? reduced[j] / rate : Double.POSITIVE_INFINITY;
        return rate * tableau.partition.direction[j] >= 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    private double valueOf(int variable) {
        if (Math.abs(reduced[variable]) <= ZERO) return tableau.partition.nonbasicValue(variable);
        return reduced[variable] > 0 ? Math.max(bounds.lower[variable], -FAR) : Math.min(bounds.upper[variable], FAR);
    }

    private int slackEntry(int row) {
        return rows.start[row + 1] - 1;
    }
}
