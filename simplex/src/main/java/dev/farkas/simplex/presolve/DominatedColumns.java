package dev.farkas.simplex.presolve;

import static dev.farkas.simplex.presolve.LinkedMatrix.END;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.simplex.Basis.Status;

/**
 * Reasons about the dual. A row with one side has a dual of known sign, and a singleton column with an infinite bound
 * limits the dual of its row. If those limits settle the sign of a reduced cost, its variable is at a bound; if they
 * keep a dual away from zero, its row is an equation.
 */
final class DominatedColumns {
    private final WorkingLp lp;
    private final LinkedMatrix matrix;
    private final ColumnFixing fixing;
    private final TightRows tightRows;
    private final double[] least;
    private final double[] most;

    /** The columns that the limits come from. They stay, or the limits would not. */
    private final int[] leastFrom;

    private final int[] mostFrom;

    DominatedColumns(WorkingLp lp, ColumnFixing fixing, TightRows tightRows) {
        this.lp = lp;
        this.fixing = fixing;
        this.tightRows = tightRows;
        matrix = lp.matrix;
        least = new double[lp.rowCount];
        most = new double[lp.rowCount];
        leastFrom = new int[lp.rowCount];
        mostFrom = new int[lp.rowCount];
    }

    void apply() {
        findLimits();
        for (int column = 0; column < lp.columnCount; column++) {
            if (lp.hasColumn(column) && !isSource(column)) fixIfDominated(column);
        }
        for (int row = 0; row < lp.rowCount; row++) {
            if (!lp.hasRow(row) || lp.isEquation(row) || least[row] > most[row]) continue;
            if (least[row] > 0) tighten(row, Status.AT_LOWER);
            if (most[row] < 0) tighten(row, Status.AT_UPPER);
        }
    }

    private void findLimits() {
        for (int row = 0; row < lp.rowCount; row++) {
            least[row] = lp.rowUpper[row] == POSITIVE_INFINITY ? 0 : NEGATIVE_INFINITY;
            most[row] = lp.rowLower[row] == NEGATIVE_INFINITY ? 0 : POSITIVE_INFINITY;
            leastFrom[row] = -1;
            mostFrom[row] = -1;
        }
        for (int column = 0; column < lp.columnCount; column++) {
            if (matrix.columnLength(column) != 1) continue;
            int entry = matrix.firstInColumn(column);
            int row = matrix.row(entry);
            double a = matrix.value(entry);
            double limit = lp.cost[column] / a;
            if (Double.isInfinite((a > 0 ? lp.upper : lp.lower)[column]) && limit < most[row]) {
                most[row] = limit;
                mostFrom[row] = column;
            }
            if (Double.isInfinite((a > 0 ? lp.lower : lp.upper)[column]) && limit > least[row]) {
                least[row] = limit;
                leastFrom[row] = column;
            }
        }
    }

    private boolean isSource(int column) {
        if (matrix.columnLength(column) != 1) return false;
        int row = matrix.row(matrix.firstInColumn(column));
        return leastFrom[row] == column || mostFrom[row] == column;
    }

    private void fixIfDominated(int column) {
        double leastReduced = lp.cost[column];
        double mostReduced = lp.cost[column];
        for (int e = matrix.firstInColumn(column); e != END; e = matrix.nextInColumn(e)) {
            double a = matrix.value(e);
            leastReduced -= a * (a > 0 ? most : least)[matrix.row(e)];
            mostReduced -= a * (a > 0 ? least : most)[matrix.row(e)];
            if (leastReduced == NEGATIVE_INFINITY && mostReduced == POSITIVE_INFINITY) break;
        }
        lp.budget.checkpoint(2L * matrix.columnLength(column));
        if (leastReduced >= 0 && Double.isFinite(lp.lower[column])) {
            fixing.fix(column, false);
        } else if (mostReduced <= 0 && Double.isFinite(lp.upper[column])) {
            fixing.fix(column, true);
        }
    }

    private void tighten(int row, Status side) {
        tightRows.tighten(row, side);
        lp.changedColumns.add(side == Status.AT_LOWER ? leastFrom[row] : mostFrom[row]);
    }
}
