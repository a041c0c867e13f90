package dev.farkas.simplex.solver;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.form.Lp;

/**
 * Spots a certificate that passes the check, but rests on so much cancellation that merely rounding the program's
 * numbers to doubles may have changed the answer, or that leaves {@link OpenDirections}.
 */
final class Fragility {
    /** The share of max(1, |objective|) to which an optimum should be right. */
    private static final double OBJECTIVE = 1e-7;

    /** A margin below this share of its terms is thin. */
    private static final double THIN = 1e-7;

    private Fragility() {}

    static boolean isFragile(Lp lp, LinearCertificate certificate) {
        if (certificate instanceof LinearCertificate.Optimal optimal) {
            return isFragile(lp, optimal.point(), optimal.duals()) || OpenDirections.mayPay(lp, optimal);
        }
        if (certificate instanceof LinearCertificate.Infeasible infeasible) {
            return isThin(lp, infeasible.multipliers().toArray());
        }
        if (!(certificate instanceof LinearCertificate.Unbounded unbounded)) return false;
        Margin gain = new Margin();
        for (int j = 0; j < lp.columnCount; j++) {
            gain.add(-lp.cost[j] * unbounded.ray().get(j));
        }
        return gain.isThin();
    }

    /** To first order, a change of the entry a[i][j] moves the optimum by y[i] * x[j] times as much. */
    private static boolean isFragile(Lp lp, RealVector point, RealVector duals) {
        CompressedMatrix columns = lp.columns;
        double objective = 0;
        double exposure = 0;
        for (int j = 0; j < lp.columnCount; j++) {
            double x = point.get(j);
            objective += lp.cost[j] * x;
            for (int k = columns.start[j]; k < columns.start[j + 1] && x != 0; k++) {
                exposure += Math.abs(duals.get(columns.index[k]) * columns.value[k] * x);
            }
        }
        return 0x1p-53 * exposure > OBJECTIVE * Math.max(1, Math.abs(lp.labels.userObjective(objective)));
    }

    private static boolean isThin(Lp lp, double[] y) {
        Margin margin = new Margin();
        for (int i = 0; i < y.length; i++) margin.add(y[i] * (y[i] > 0 ? lp.lower : lp.upper)[lp.columnCount + i]);
        for (int j = 0; j < lp.columnCount; j++) {
            double z = lp.columns.dot(j, y);
            margin.add(-z * (z > 0 ? lp.upper : lp.lower)[j]);
        }
        return margin.isThin();
    }

    private static final class Margin {
        private double sum;
        private double size;

        /** The check has passed, so a term with an infinite bound is one that counts as zero. */
        void add(double term) {
            if (!Double.isFinite(term)) return;
            sum += term;
            size += Math.abs(term);
        }

        boolean isThin() {
            return sum < THIN * size;
        }
    }
}
