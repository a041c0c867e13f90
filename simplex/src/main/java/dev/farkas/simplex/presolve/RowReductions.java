package dev.farkas.simplex.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.Solution;
import dev.farkas.simplex.form.Statuses;
import dev.farkas.simplex.presolve.LinkedMatrix.Line;

/** Removes empty, singleton, redundant and forcing rows, and sides that a row can never reach. */
final class RowReductions {
    private final WorkingLp lp;
    private final LinkedMatrix matrix;
    private final ColumnFixing fixing;

    RowReductions(WorkingLp lp, ColumnFixing fixing) {
        this.lp = lp;
        this.fixing = fixing;
        matrix = lp.matrix;
    }

    void reduce(int row) {
        Activities activities = lp.activities;
        double least = activities.least(row);
        double most = activities.most(row);
        double lower = lp.rowLower[row];
        double upper = lp.rowUpper[row];
        boolean lowerHolds = least >= lower - activities.leastError(row);
        boolean upperHolds = most <= upper + activities.mostError(row);
        if (lowerHolds && upperHolds) {
            lp.removeRow(row);
        } else if (matrix.rowLength(row) == 1) {
            turnIntoBounds(row);
        } else if (Math.abs(least - upper) <= activities.leastError(row)) {
            force(row, 1);
        } else if (Math.abs(most - lower) <= activities.mostError(row)) {
            force(row, -1);
        } else if (!lp.isEquation(row)) {
            if (lowerHolds && lower > NEGATIVE_INFINITY) lp.setSides(row, NEGATIVE_INFINITY, upper);
            if (upperHolds && upper < POSITIVE_INFINITY) lp.setSides(row, lower, POSITIVE_INFINITY);
        }
    }

    private void turnIntoBounds(int row) {
        int column = matrix.column(matrix.firstInRow(row));
        double a = matrix.value(matrix.firstInRow(row));
        Interval bounds =
                Interval.narrow(lp.lower[column], lp.upper[column], lp.rowLower[row] / a, lp.rowUpper[row] / a);
        if (bounds == null) return;
        lp.undoSteps.add(new Singleton(row, column, a, bounds));
        lp.removeRow(row);
        lp.setBounds(column, bounds.lower(), bounds.upper());
    }

    /**
     * The row is met only at its least activity (side 1, the upper) or its most (side -1), which fixes every variable.
     */
    private void force(int row, int side) {
        Line entries = matrix.copyRow(row, -1);
        lp.undoSteps.add(new Forcing(row, side, entries));
        lp.removeRow(row);
        for (int k = 0; k < entries.index.length; k++) fixing.fix(entries.index[k], side * entries.value[k] < 0);
    }

    /** If the variable sits at a bound that came from the row, the row takes over its reduced cost. */
    private record Singleton(int row, int column, double coefficient, Interval bounds) implements Undo {
        @Override
        public void undo(Solution solution) {
            Status status = solution.status[column];
            if (!bounds.isAtNewEnd(status)) return;
            solution.duals[row] = solution.reducedCosts[column] / coefficient;
            solution.status[solution.placeOfRow(row)] = Statuses.mapped(status, coefficient);
            solution.reducedCosts[column] = 0;
            solution.status[column] = Status.BASIC;
        }
    }

    /** The row gets the smallest dual that gives each reduced cost its sign; the variable that needs it is basic. */
    private record Forcing(int row, int side, Line entries) implements Undo {
        @Override
        public void undo(Solution solution) {
            double dual = 0;
            int basic = -1;
            for (int k = 0; k < entries.index.length; k++) {
                int column = entries.index[k];
                double needed = solution.reducedCosts[column] / entries.value[k];
                solution.status[column] = side * entries.value[k] < 0 ? Status.AT_UPPER : Status.AT_LOWER;
                if (side * needed < side * dual) {
                    dual = needed;
                    basic = column;
                }
            }
            if (basic < 0) return;
            entries.addTo(solution.reducedCosts, -dual);
            solution.reducedCosts[basic] = 0;
            solution.status[basic] = Status.BASIC;
            solution.duals[row] = dual;
            solution.status[solution.placeOfRow(row)] = side > 0 ? Status.AT_UPPER : Status.AT_LOWER;
        }
    }
}
