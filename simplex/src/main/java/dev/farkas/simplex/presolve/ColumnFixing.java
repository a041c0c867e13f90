package dev.farkas.simplex.presolve;

import static dev.farkas.simplex.presolve.LinkedMatrix.END;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.Solution;
import dev.farkas.simplex.form.Statuses;
import dev.farkas.simplex.presolve.LinkedMatrix.Line;

/** Removes columns that are fixed or empty, and those that can move the way their cost likes with no row objecting. */
final class ColumnFixing {
    private final WorkingLp lp;
    private final LinkedMatrix matrix;

    ColumnFixing(WorkingLp lp) {
        this.lp = lp;
        matrix = lp.matrix;
    }

    void reduce(int column) {
        if (lp.lower[column] == lp.upper[column]) {
            fix(column, false);
            return;
        }
        boolean mayFall = lp.cost[column] >= 0;
        boolean mayRise = lp.cost[column] <= 0;
        for (int e = matrix.firstInColumn(column); e != END && (mayFall || mayRise); e = matrix.nextInColumn(e)) {
            boolean positive = matrix.value(e) > 0;
            mayFall &= Double.isInfinite((positive ? lp.rowLower : lp.rowUpper)[matrix.row(e)]);
            mayRise &= Double.isInfinite((positive ? lp.rowUpper : lp.rowLower)[matrix.row(e)]);
        }
        if (mayFall && Double.isFinite(lp.lower[column])) {
            fix(column, false);
        } else if (mayRise && Double.isFinite(lp.upper[column])) {
            fix(column, true);
        } else if ((mayFall || mayRise) && lp.cost[column] == 0) {
            removeWithRows(column, mayRise ? 1 : -1);
        }
    }

    /** Removes a column at a finite bound. The caller knows that its reduced cost will have the sign for that. */
    void fix(int column, boolean atUpper) {
        double value = atUpper ? lp.upper[column] : lp.lower[column];
        boolean eitherSide = lp.lower[column] == lp.upper[column];
        lp.undoSteps.add(new Fixed(column, value, atUpper, eitherSide, lp.cost[column], matrix.copyColumn(column, -1)));
        lp.removeColumn(column, value);
    }

    /**
     * A variable with no cost that can go on for ever in a direction that helps each of its rows satisfies them all.
     */
    private void removeWithRows(int column, int way) {
        Line entries = matrix.copyColumn(column, -1);
        Line[] rows = new Line[entries.index.length];
        double[] sides = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            int row = entries.index[k];
            rows[k] = matrix.copyRow(row, column);
            sides[k] = way * entries.value[k] > 0 ? lp.rowLower[row] : lp.rowUpper[row];
            lp.removeRow(row);
        }
        lp.undoSteps.add(
                new Unlimited(column, way, way > 0 ? lp.lower[column] : lp.upper[column], entries, rows, sides));
        lp.removeColumn(column, 0);
    }

    private record Fixed(int column, double value, boolean atUpper, boolean eitherSide, double cost, Line entries)
            implements Undo {
        @Override
        public void undo(Solution solution) {
            double reduced = cost - entries.dot(solution.duals);
            solution.point[column] = value;
            solution.reducedCosts[column] = reduced;
            solution.status[column] =
                    eitherSide ? Statuses.sideOf(reduced) : atUpper ? Status.AT_UPPER : Status.AT_LOWER;
        }
    }

    /** The variable goes just far enough from its bound for every row; the last row to be satisfied is tight. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Unlimited(int column, int way, double bound, Line entries, Line[] rows, double[] sides)
            implements Undo {
        @Override
        public void undo(Solution solution) {
            double value = bound;
            int tight = -1;
            for (int k = 0; k < rows.length; k++) {
                double needed = (sides[k] - rows[k].dot(solution.point)) / entries.value[k];
                if (way * needed > way * value) {
                    value = needed;
                    tight = k;
                }
            }
            solution.point[column] = Double.isFinite(value) ? value : 0;
            if (tight >= 0) {
                solution.status[solution.placeOfRow(entries.index[tight])] =
                        way * entries.value[tight] > 0 ? Status.AT_LOWER : Status.AT_UPPER;
            } else {
                solution.status[column] =
                        Double.isInfinite(value) ? Status.FREE : way > 0 ? Status.AT_LOWER : Status.AT_UPPER;
            }
        }
    }
}
