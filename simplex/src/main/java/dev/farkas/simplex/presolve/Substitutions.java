package dev.farkas.simplex.presolve;

import static dev.farkas.simplex.presolve.LinkedMatrix.END;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.RoundOff;
import dev.farkas.simplex.form.Solution;
import dev.farkas.simplex.form.Statuses;
import dev.farkas.simplex.presolve.LinkedMatrix.Line;

/**
 * Solves an equation for one variable and substitutes it everywhere, which removes a row and a column. The variable's
 * bounds must then be taken care of: either the rows imply them, or the equation has just one other variable, which
 * inherits them.
 */
final class Substitutions {
    /** The pivot must be this share of the largest entry in its row. */
    private static final double STABLE_SHARE = 0.01;

    /** A doubleton equation may pivot on its smaller entry if that is this share of the larger. */
    private static final double DOUBLETON_SHARE = 0.1;

    /** The most by which a substitution may increase the number of non-zeros. */
    private static final int MOST_FILL = 3;

    /** Beyond this many products, a substitution is not worth counting the fill of. */
    private static final int MOST_PRODUCTS = 400;

    private final WorkingLp lp;
    private final LinkedMatrix matrix;

    Substitutions(WorkingLp lp) {
        this.lp = lp;
        matrix = lp.matrix;
    }

    void substituteDoubleton(int row) {
        if (matrix.rowLength(row) != 2 || !lp.isEquation(row)) return;
        int first = matrix.firstInRow(row);
        int second = matrix.nextInRow(first);
        double share = Math.abs(matrix.value(first) / matrix.value(second));
        boolean firstGoes = (share < DOUBLETON_SHARE || share > 1 / DOUBLETON_SHARE)
                ? share > 1
                : matrix.columnLength(matrix.column(first)) <= matrix.columnLength(matrix.column(second));
        int pivot = firstGoes ? first : second;
        int gone = matrix.column(pivot);
        int kept = matrix.column(firstGoes ? second : first);
        double a = matrix.value(pivot);
        double b = matrix.value(firstGoes ? second : first);
        double side = lp.rowLower[row];
        Interval bounds = Interval.narrow(
                lp.lower[kept],
                lp.upper[kept],
                RoundOff.sum(side, -a * lp.lower[gone]) / b,
                RoundOff.sum(side, -a * lp.upper[gone]) / b);
        if (bounds == null) return;
        if (bounds.newLower() || bounds.newUpper()) {
            lp.undoSteps.add(new InheritedBounds(row, gone, kept, a, b, lp.lower[gone], lp.upper[gone], bounds));
            lp.setBounds(kept, bounds.lower(), bounds.upper());
        }
        substitute(pivot);
    }

    void substituteImpliedFree() {
        for (int column = 0; column < lp.columnCount; column++) {
            if (!lp.hasColumn(column) || matrix.columnLength(column) > MOST_PRODUCTS / 4) continue;
            lp.budget.checkpoint(4L * matrix.columnLength(column));
            int pivot = shortestEquation(column);
            if (pivot != END && isImpliedFree(column) && isStable(pivot) && fill(pivot) <= MOST_FILL) substitute(pivot);
        }
    }

    private int shortestEquation(int column) {
        int best = END;
        int bestLength = 1 + MOST_PRODUCTS / Math.max(1, matrix.columnLength(column) - 1);
        for (int e = matrix.firstInColumn(column); e != END; e = matrix.nextInColumn(e)) {
            int row = matrix.row(e);
            if (lp.isEquation(row) && matrix.rowLength(row) < bestLength) {
                best = e;
                bestLength = matrix.rowLength(row);
            }
        }
        return best;
    }

    /** Tells whether the rows, with the other variables' bounds, keep a variable within its own. */
    private boolean isImpliedFree(int column) {
        boolean lowerImplied = lp.lower[column] == Double.NEGATIVE_INFINITY;
        boolean upperImplied = lp.upper[column] == Double.POSITIVE_INFINITY;
        for (int e = matrix.firstInColumn(column);
                e != END && !(lowerImplied && upperImplied);
                e = matrix.nextInColumn(e)) {
            double a = matrix.value(e);
            double from = RoundOff.sum(lp.rowLower[matrix.row(e)], -lp.activities.mostWithout(e)) / a;
            double to = RoundOff.sum(lp.rowUpper[matrix.row(e)], -lp.activities.leastWithout(e)) / a;
            lowerImplied |= (a > 0 ? from : to) >= lp.lower[column];
            upperImplied |= (a > 0 ? to : from) <= lp.upper[column];
        }
        return lowerImplied && upperImplied;
    }

    private boolean isStable(int pivot) {
        double limit = Math.abs(matrix.value(pivot)) / STABLE_SHARE;
        for (int e = matrix.firstInRow(matrix.row(pivot)); e != END; e = matrix.nextInRow(e)) {
            if (Math.abs(matrix.value(e)) > limit) return false;
        }
        return true;
    }

    /** Returns the change in the number of non-zeros, or any number above the limit once that is passed. */
    private int fill(int pivot) {
        int row = matrix.row(pivot);
        int column = matrix.column(pivot);
        int fill = 1 - matrix.rowLength(row) - matrix.columnLength(column);
        for (int down = matrix.firstInColumn(column);
                down != END && fill <= MOST_FILL;
                down = matrix.nextInColumn(down)) {
            if (down == pivot) continue;
            for (int across = matrix.firstInRow(row); across != END; across = matrix.nextInRow(across)) {
                if (across != pivot && matrix.find(matrix.row(down), matrix.column(across)) == END) fill++;
            }
            lp.budget.charge(8L * matrix.rowLength(row));
        }
        return fill;
    }

    private void substitute(int pivot) {
        int row = matrix.row(pivot);
        int column = matrix.column(pivot);
        double a = matrix.value(pivot);
        double side = lp.rowLower[row];
        Line equation = matrix.copyRow(row, column);
        Line others = matrix.copyColumn(column, row);
        lp.undoSteps.add(new Substituted(row, column, a, side, lp.cost[column], equation, others));
        lp.subtractFromObjective(row, lp.cost[column] / a);
        lp.removeRow(row);
        lp.removeColumn(column, 0);
        for (int r = 0; r < others.index.length; r++) {
            double factor = -others.value[r] / a;
            lp.shiftSides(others.index[r], factor * side);
            for (int c = 0; c < equation.index.length; c++) {
                addTo(others.index[r], equation.index[c], factor * equation.value[c]);
            }
        }
        lp.budget.checkpoint(10L * others.index.length * equation.index.length);
    }

    private void addTo(int row, int column, double amount) {
        int entry = matrix.find(row, column);
        if (entry == END) {
            if (amount != 0) matrix.add(row, column, amount);
        } else if (Math.abs(matrix.value(entry) + amount) <= RoundOff.SHARE * Math.abs(amount)) {
            matrix.remove(entry);
        } else {
            matrix.set(entry, matrix.value(entry) + amount);
        }
    }

    /** The variable is basic: the equation gives its value, and its zero reduced cost gives the equation's dual. */
    private record Substituted(int row, int column, double pivot, double side, double cost, Line equation, Line others)
            implements Undo {
        @Override
        public void undo(Solution solution) {
            solution.point[column] = (side - equation.dot(solution.point)) / pivot;
            solution.duals[row] = (cost - others.dot(solution.duals)) / pivot;
            solution.status[solution.placeOfRow(row)] = Statuses.sideOf(solution.duals[row]);
        }
    }

    /** In {@code a gone + b kept = side}, if kept sits at an inherited bound, it is really gone that is at a bound. */
    private record InheritedBounds(
            int row, int gone, int kept, double a, double b, double lower, double upper, Interval bounds)
            implements Undo {
        @Override
        public void undo(Solution solution) {
            if (!bounds.isAtNewEnd(solution.status[kept])) return;
            double change = solution.reducedCosts[kept] / b;
            solution.duals[row] += change;
            solution.status[solution.placeOfRow(row)] = Statuses.sideOf(solution.duals[row]);
            solution.status[gone] = Statuses.mapped(solution.status[kept], -a / b);
            solution.point[gone] = solution.status[gone] == Status.AT_LOWER ? lower : upper;
            solution.reducedCosts[gone] = -a * change;
            solution.status[kept] = Status.BASIC;
            solution.reducedCosts[kept] = 0;
        }
    }
}
