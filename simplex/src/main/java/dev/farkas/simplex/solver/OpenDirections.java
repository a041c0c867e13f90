package dev.farkas.simplex.solver;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.form.Lp;
import java.util.Arrays;

/**
 * The duals and reduced costs of an optimum that point to an infinite bound. The check lets small ones pass, but where
 * a row's entries differ greatly in size, a variable can go far enough for a small one to be worth much.
 */
public final class OpenDirections {
    /** A row is wide if its entries span more than this. */
    private static final double WIDE = 1e5;

    /** A reduced cost below this share of its terms is their rounding error. */
    private static final double CANCELLED = 1e-14;

    /** A gain below this share of max(1, |objective|) is none. It is low, as steps can multiply from row to row. */
    private static final double LEAST_GAIN = 1e-11;

    /** Up to this many non-zeros an exact solve takes milliseconds, so that any doubt is worth it. */
    private static final int SMALL = 1000;

    private OpenDirections() {}

    /**
     * Tells whether a program has a wide row, and a direction that may lead to a better point. A step is taken to be as
     * long as it must be to make up for one unit of the largest term of a row.
     */
    public static boolean mayPay(Lp lp, LinearCertificate.Optimal optimal) {
        CompressedMatrix columns = lp.columns;
        double[] largest = new double[lp.rowCount];
        for (int k = 0; k < columns.entryCount(); k++) {
            largest[columns.index[k]] = Math.max(largest[columns.index[k]], Math.abs(columns.value[k]));
        }
        double[] y = new double[lp.rowCount];
        Arrays.setAll(y, i -> lp.labels.sense() * optimal.duals().get(i));
        double gain = 0;
        for (int i = 0; i < y.length; i++) gain = Math.max(gain, rate(lp, lp.columnCount + i, y[i]) * largest[i]);
        double objective = 0;
        double longest = 0;
        boolean hidden = false; // whether an unbounded variable has an entry that rounding swallows
        for (int j = 0; j < lp.columnCount; j++) {
            double size = Math.abs(lp.cost[j]);
            double step = 1;
            for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
                size += Math.abs(y[columns.index[k]] * columns.value[k]);
                step = Math.max(step, largest[columns.index[k]] / Math.abs(columns.value[k]));
            }
            double rate = rate(lp, j, lp.cost[j] - columns.dot(j, y));
            if (rate > CANCELLED * size) gain = Math.max(gain, rate * step);
            longest = Math.max(longest, step);
            hidden |= step * CANCELLED > 0.1 && Double.isInfinite(lp.upper[j] - lp.lower[j]);
            objective += lp.cost[j] * optimal.point().get(j);
        }
        if (longest <= WIDE) return false;
        if (columns.entryCount() <= SMALL) return gain > 0 || hidden;
        return gain > LEAST_GAIN * Math.max(1, Math.abs(lp.labels.userObjective(objective)));
    }

    /** Returns what the objective gains by each unit that a variable or row moves towards an infinite bound. */
    private static double rate(Lp lp, int variable, double reducedCost) {
        return Double.isInfinite((reducedCost > 0 ? lp.lower : lp.upper)[variable]) ? Math.abs(reducedCost) : 0;
    }
}
