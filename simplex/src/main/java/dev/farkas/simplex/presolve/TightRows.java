package dev.farkas.simplex.presolve;

import static dev.farkas.simplex.presolve.LinkedMatrix.END;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.Solution;

/**
 * Turns inequalities into equations, which substitution may then remove. If a variable can go one way for ever at no
 * cost but for a single row, then some optimum has that row tight. The variable's reduced cost gives the row's dual its
 * sign.
 */
final class TightRows {
    private final WorkingLp lp;
    private final LinkedMatrix matrix;

    TightRows(WorkingLp lp) {
        this.lp = lp;
        matrix = lp.matrix;
    }

    void apply() {
        for (int column = 0; column < lp.columnCount; column++) {
            if (!lp.hasColumn(column) || matrix.columnLength(column) < 2) continue;
            if (lp.upper[column] == Double.POSITIVE_INFINITY && lp.cost[column] <= 0) tightenOnlyObstacle(column, 1);
            if (lp.lower[column] == Double.NEGATIVE_INFINITY && lp.cost[column] >= 0) tightenOnlyObstacle(column, -1);
            lp.budget.checkpoint(4);
        }
    }

    private void tightenOnlyObstacle(int column, int way) {
        int obstacle = END;
        for (int e = matrix.firstInColumn(column); e != END; e = matrix.nextInColumn(e)) {
            if (Double.isInfinite((way * matrix.value(e) > 0 ? lp.rowUpper : lp.rowLower)[matrix.row(e)])) continue;
            if (obstacle != END || lp.isEquation(matrix.row(e))) return;
            obstacle = e;
        }
        if (obstacle == END) return;
        tighten(matrix.row(obstacle), way * matrix.value(obstacle) > 0 ? Status.AT_UPPER : Status.AT_LOWER);
    }

    /** Makes a row an equation. The caller knows that its dual will have the sign of that side. */
    void tighten(int row, Status side) {
        double value = (side == Status.AT_UPPER ? lp.rowUpper : lp.rowLower)[row];
        lp.undoSteps.add(new Tight(row, side));
        lp.setSides(row, value, value);
    }

    private record Tight(int row, Status side) implements Undo {
        @Override
        public void undo(Solution solution) {
            int index = solution.placeOfRow(row);
            if (solution.status[index] != Status.BASIC) solution.status[index] = side;
        }
    }
}
