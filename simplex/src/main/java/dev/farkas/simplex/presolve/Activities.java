package dev.farkas.simplex.presolve;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.simplex.form.RoundOff;
import dev.farkas.solve.Budget;

/**
 * The least and the most that each row can be within the variables' bounds. They are summed afresh after a change, so
 * that no rounding builds up. A long row that changes all the time would make that quadratic, so a row is summed only
 * so often in a round, and after that nothing is known about it.
 */
final class Activities {
    /** The entries that one row may have summed in a round, beyond the first time. */
    private static final int ALLOWANCE = 2000;

    private final LinkedMatrix matrix;
    private final double[] lower;
    private final double[] upper;
    private final Budget budget;
    private final Extreme least;
    private final Extreme most;
    private final boolean[] known;
    private final int[] summed;

    /** One extreme of every row: the sum and the size of its finite terms, and the number of the others. */
    private static final class Extreme {
        final double[] sum;
        final double[] size;
        final int[] infinite;

        Extreme(int rows) {
            sum = new double[rows];
            size = new double[rows];
            infinite = new int[rows];
        }

        void reset(int row, int infiniteTerms) {
            sum[row] = 0;
            size[row] = 0;
            infinite[row] = infiniteTerms;
        }

        void add(int row, double term) {
            if (Double.isInfinite(term)) {
                infinite[row]++;
            } else {
                sum[row] += term;
                size[row] += Math.abs(term);
            }
        }

        /** Taking a term out of a sum that it swamps would leave only rounding, so then nothing is known. */
        double without(int row, double term, double unknown) {
            if (Double.isInfinite(term)) return infinite[row] == 1 ? sum[row] : unknown;
            double rest = sum[row] - term;
            return infinite[row] == 0 && Math.abs(term) <= 1e6 * (1 + Math.abs(rest)) ? rest : unknown;
        }
    }

    Activities(LinkedMatrix matrix, double[] lower, double[] upper, int rowCount, Budget budget) {
        this.matrix = matrix;
        this.lower = lower;
        this.upper = upper;
        this.budget = budget;
        least = new Extreme(rowCount);
        most = new Extreme(rowCount);
        known = new boolean[rowCount];
        summed = new int[rowCount];
    }

    void invalidate(int row) {
        known[row] = false;
    }

    void startRound() {
        for (int row = 0; row < known.length; row++) {
            if (summed[row] > ALLOWANCE) known[row] = false;
            summed[row] = 0;
        }
    }

    double least(int row) {
        update(row);
        return least.without(row, 0, NEGATIVE_INFINITY);
    }

    double most(int row) {
        update(row);
        return most.without(row, 0, POSITIVE_INFINITY);
    }

    /** Returns the rounding error to allow for in {@link #least}. */
    double leastError(int row) {
        return RoundOff.SHARE * least.size[row];
    }

    /** Returns the rounding error to allow for in {@link #most}. */
    double mostError(int row) {
        return RoundOff.SHARE * most.size[row];
    }

    /** Returns the least that an entry's row can be without that entry. */
    double leastWithout(int entry) {
        update(matrix.row(entry));
        return least.without(matrix.row(entry), leastTerm(entry), NEGATIVE_INFINITY);
    }

    /** Returns the most that an entry's row can be without that entry. */
    double mostWithout(int entry) {
        update(matrix.row(entry));
        return most.without(matrix.row(entry), mostTerm(entry), POSITIVE_INFINITY);
    }

    private double leastTerm(int entry) {
        double a = matrix.value(entry);
        return a * (a > 0 ? lower : upper)[matrix.column(entry)];
    }

    private double mostTerm(int entry) {
        double a = matrix.value(entry);
        return a * (a > 0 ? upper : lower)[matrix.column(entry)];
    }

    private void update(int row) {
        if (known[row]) return;
        known[row] = true;
        boolean spent = summed[row] > ALLOWANCE;
        least.reset(row, spent ? 2 : 0);
        most.reset(row, spent ? 2 : 0);
        if (spent) return;
        for (int e = matrix.firstInRow(row); e != LinkedMatrix.END; e = matrix.nextInRow(e)) {
            least.add(row, leastTerm(e));
            most.add(row, mostTerm(e));
        }
        summed[row] += matrix.rowLength(row);
        budget.charge(3L * matrix.rowLength(row));
    }
}
