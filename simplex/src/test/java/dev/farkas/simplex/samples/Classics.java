package dev.farkas.simplex.samples;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;

/** Small programs whose pivots are known from the literature. */
public final class Classics {
    private Classics() {}

    /** Dantzig's rule makes three pivots, with objectives -3, -19/3 and -7. */
    public static LinearProgram threePivots() {
        return atMost(new double[] {-3, -2}, new double[][] {{1, -1, 1}, {2, 1, 4}, {0, 1, 2}});
    }

    /** Beale's example: Dantzig's rule with ties to the lowest index cycles in six pivots. The optimum is -5/4. */
    public static LinearProgram beale() {
        return atMost(
                new double[] {-0.75, 20, -0.5, 6},
                new double[][] {{0.25, -8, -1, 9, 0}, {0.5, -12, -0.5, 3, 0}, {0, 0, 1, 0, 1}});
    }

    /** Klee and Minty's cube, on which Dantzig's rule visits all 2^n vertices. The optimum is 5^n. */
    public static LinearProgram kleeMinty(int n) {
        double[] costs = new double[n];
        double[][] rows = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            costs[i] = 1 << (n - 1 - i);
            for (int j = 0; j < i; j++) rows[i][j] = 2 << (i - j);
            rows[i][i] = 1;
            rows[i][n] = Math.pow(5, i + 1);
        }
        return atMost(costs, rows).withSense(Sense.MAXIMIZE);
    }

    /** Each row ends with its upper side. */
    private static LinearProgram atMost(double[] costs, double[][] rows) {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int j = 0; j < costs.length; j++) model.addVariable("x" + (j + 1), costs[j], 0, Double.POSITIVE_INFINITY);
        for (double[] row : rows) {
            int i = model.addRow("r" + (model.rowCount() + 1), Double.NEGATIVE_INFINITY, row[costs.length]);
            for (int j = 0; j < costs.length; j++) model.addEntry(i, j, row[j]);
        }
        return model.build();
    }
}
