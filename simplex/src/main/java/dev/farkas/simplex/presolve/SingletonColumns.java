package dev.farkas.simplex.presolve;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.RoundOff;
import dev.farkas.simplex.form.Solution;
import dev.farkas.simplex.form.Statuses;
import dev.farkas.simplex.presolve.LinkedMatrix.Line;

/**
 * Removes a column with one entry by letting the row's own slack play its part: the row's sides widen by what the
 * variable can add. That needs a cost of zero, which in an equation can always be arranged. If the variable is implied
 * free, the widened row is redundant and goes next.
 */
final class SingletonColumns {
    /** A smaller share of the row's largest entry would magnify the row's tolerance in the variable. */
    private static final double LEAST_SHARE = 1e-3;

    /** Copies of one long row could add up to its length squared, so it gives up only so many columns. */
    private static final int MOST_COPIED = 20_000;

    private final WorkingLp lp;
    private final LinkedMatrix matrix;
    private final int[] copied;

    SingletonColumns(WorkingLp lp) {
        this.lp = lp;
        matrix = lp.matrix;
        copied = new int[lp.rowCount];
    }

    void reduce(int column) {
        if (matrix.columnLength(column) != 1) return;
        int entry = matrix.firstInColumn(column);
        int row = matrix.row(entry);
        if ((lp.cost[column] != 0 && !lp.isEquation(row)) || copied[row] > MOST_COPIED) return;
        double a = matrix.value(entry);
        Line rest = matrix.copyRow(row, column);
        copied[row] += rest.index.length;
        lp.budget.charge(2L * rest.index.length);
        for (double other : rest.value) {
            if (Math.abs(a) < LEAST_SHARE * Math.abs(other)) return;
        }
        double dual = lp.cost[column] / a;
        double lower = lp.lower[column];
        double upper = lp.upper[column];
        lp.undoSteps.add(
                new Slack(row, ColumnBounds.of(lp, column), a, dual, lp.rowLower[row], lp.rowUpper[row], rest));
        lp.subtractFromObjective(row, dual);
        lp.removeColumn(column, 0);
        lp.setSides(
                row,
                RoundOff.sum(lp.rowLower[row], -a * (a > 0 ? upper : lower)),
                RoundOff.sum(lp.rowUpper[row], -a * (a > 0 ? lower : upper)));
        for (int other : rest.index) lp.changedColumns.add(other);
    }

    private record Slack(
            int row,
            ColumnBounds bounds,
            double coefficient,
            double dualShift,
            double rowLower,
            double rowUpper,
            Line rest)
            implements Undo {
        @Override
        public void undo(Solution solution) {
            int rowIndex = solution.placeOfRow(row);
            Status side = solution.status[rowIndex];
            solution.reducedCosts[bounds.column()] = -coefficient * solution.duals[row];
            solution.duals[row] += dualShift;
            if (side == Status.AT_LOWER || side == Status.AT_UPPER) {
                bounds.place(solution, Statuses.mapped(side, -coefficient));
            } else {
                chooseValue(solution, rowIndex, side == Status.BASIC);
            }
            if (rowLower == rowUpper && solution.status[rowIndex] != Status.BASIC) {
                solution.status[rowIndex] = Statuses.sideOf(solution.duals[row]);
            }
        }

        /** The variable rests at a bound if the row allows it. If not, it is basic and the row is tight. */
        private void chooseValue(Solution solution, int rowIndex, boolean oneIsBasic) {
            int column = bounds.column();
            bounds.place(solution, bounds.anyBound());
            double others = rest.dot(solution.point);
            double activity = others + coefficient * solution.point[column];
            if (rowLower < rowUpper && activity >= rowLower && activity <= rowUpper) return;
            boolean atLower = activity < rowLower;
            solution.point[column] = ((atLower ? rowLower : rowUpper) - others) / coefficient;
            solution.status[rowIndex] = atLower ? Status.AT_LOWER : Status.AT_UPPER;
            if (oneIsBasic) solution.status[column] = Status.BASIC;
        }
    }
}
