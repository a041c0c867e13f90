package dev.farkas.integer.tour;

import dev.farkas.solve.Budget;
import dev.farkas.tour.TravellingSalesman;

/** The distances of a problem, in a table if that is small enough. */
final class Distances {
    private static final int MOST_TABULATED = 2500;

    final int cityCount;

    private final TravellingSalesman problem;
    private final double[][] table;
    private final boolean whole;

    Distances(TravellingSalesman problem, Budget budget) {
        this.problem = problem;
        cityCount = problem.cityCount();
        table = new double[cityCount <= MOST_TABULATED ? cityCount : 0][];
        boolean allWhole = true;
        for (int i = 0; i < table.length; i++) {
            table[i] = new double[cityCount];
            for (int j = 0; j < i; j++) {
                table[i][j] = problem.distance(i, j);
                table[j][i] = table[i][j];
                allWhole &= table[i][j] == Math.rint(table[i][j]);
            }
            budget.checkpoint(10L * i);
        }
        whole = allWhole && table.length > 0;
    }

    double of(int from, int to) {
        return table.length > 0 ? table[from][to] : problem.distance(from, to);
    }

    /** Returns the work of looking up one distance. */
    int price() {
        return table.length > 0 ? 1 : 10;
    }

    double length(int[] tour) {
        double length = 0;
        for (int k = 0; k < tour.length; k++) length += of(tour[k], tour[(k + 1) % tour.length]);
        return length;
    }

    /** Returns the least length that a tour can have if a bound has been computed, with rounding, as this. */
    double roundUp(double bound) {
        double safe = bound - 1e-9 * Math.abs(bound) - 1e-9;
        return whole ? Math.ceil(safe) : safe;
    }
}
