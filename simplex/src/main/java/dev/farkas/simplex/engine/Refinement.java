package dev.farkas.simplex.engine;

import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.part.WorkVector;
import java.util.Arrays;

/**
 * Iterative refinement with residuals in twice the working precision. Each round gains about as many digits as a solve
 * has, until the result is the true solution correctly rounded.
 */
final class Refinement {
    private final CompressedMatrix columns;
    private final Partition partition;
    private final BasisInverse inverse;
    private final WorkVector residual;

    /** What rounding took from each entry of the residual. */
    private final double[] lost;

    Refinement(CompressedMatrix columns, Partition partition, BasisInverse inverse) {
        this.columns = columns;
        this.partition = partition;
        this.inverse = inverse;
        residual = new WorkVector(partition.basic.length);
        lost = new double[partition.basic.length];
    }

    /** Corrects the basic entries of x, given by variable, towards {@code A x = 0}. */
    void refinePoint(double[] x, int rounds) {
        for (int round = 0; round < rounds; round++) {
            for (int j = 0; j < x.length; j++) {
                if (x[j] == 0) continue;
                for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
                    subtractProduct(columns.index[k], columns.value[k], x[j]);
                }
            }
            double scale = normaliseResidual();
            if (scale == 0) return;
            inverse.solve(residual);
            for (int k = 0; k < residual.count(); k++) {
                x[partition.basic[residual.index(k)]] += scale * residual.get(residual.index(k));
            }
            residual.clear();
        }
    }

    /** Corrects y towards {@code y B = c_B}, for costs given by variable. */
    void refineDuals(double[] y, double[] cost, int rounds) {
        for (int round = 0; round < rounds; round++) {
            for (int row = 0; row < y.length; row++) {
                int j = partition.basic[row];
                residual.values()[row] = cost[j];
                for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
                    subtractProduct(row, columns.value[k], y[columns.index[k]]);
                }
            }
            double scale = normaliseResidual();
            if (scale == 0) return;
            inverse.solveTransposed(residual);
            for (int k = 0; k < residual.count(); k++) y[residual.index(k)] += scale * residual.get(residual.index(k));
            residual.clear();
        }
    }

    /** The errors of a product and of a sum of doubles are doubles themselves, and can be computed exactly. */
    private void subtractProduct(int row, double a, double b) {
        double product = a * b;
        double old = residual.get(row);
        double sum = old - product;
        double taken = sum - old;
        lost[row] += (old - (sum - taken)) - (product + taken) - Math.fma(a, b, -product);
        residual.values()[row] = sum;
    }

    /** Scales the residual to about 1, where a solve will not drop it as noise, and returns its former size. */
    private double normaliseResidual() {
        double[] values = residual.values();
        double largest = 0;
        for (int row = 0; row < values.length; row++) {
            values[row] += lost[row];
            largest = Math.max(largest, Math.abs(values[row]));
        }
        Arrays.fill(lost, 0);
        if (!(largest > 1e-200 && largest < Double.POSITIVE_INFINITY)) {
            Arrays.fill(values, 0);
            return 0;
        }
        double scale = Math.scalb(1.0, Math.getExponent(largest));
        for (int row = 0; row < values.length; row++) values[row] /= scale;
        residual.relist();
        return scale;
    }
}
