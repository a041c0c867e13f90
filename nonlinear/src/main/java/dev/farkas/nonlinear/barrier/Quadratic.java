package dev.farkas.nonlinear.barrier;

import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.Vectors;
import java.util.Arrays;

/** Minimise offset + cost·x + ½ xᵀQx with A x = side and bounds on x, in arrays that scaling changes in place. */
final class Quadratic {
    private static final int PASSES = 6;

    final Entries hessian;
    final Entries matrix;
    final double[] cost;
    final double[] side;
    final Box box;
    final double offset;

    /** The unscaled variables and multipliers are these multiples of the scaled ones. */
    final double[] columnScale;

    final double[] rowScale;
    final double costScale;

    Quadratic(Entries hessian, Entries matrix, double[] cost, double[] side, Box bounds, double offset) {
        this.hessian = hessian;
        this.matrix = matrix;
        this.cost = cost;
        this.side = side;
        columnScale = Vectors.filled(cost.length, 1);
        rowScale = Vectors.filled(side.length, 1);
        for (int pass = 0; pass < PASSES; pass++) equilibrate();
        double[] lower = new double[cost.length];
        double[] upper = new double[cost.length];
        for (int j = 0; j < cost.length; j++) {
            cost[j] *= columnScale[j];
            lower[j] = bounds.lower[j] / columnScale[j];
            upper[j] = bounds.upper[j] / columnScale[j];
        }
        box = new Box(lower, upper);
        double typical = Math.max(Vectors.sumOfMagnitudes(cost), Vectors.sumOfMagnitudes(hessian.value));
        costScale = typical == 0 ? 1 : powerOfTwo(cost.length / typical);
        for (int j = 0; j < cost.length; j++) cost[j] *= costScale;
        for (int k = 0; k < hessian.size(); k++) hessian.value[k] *= costScale;
        for (int i = 0; i < side.length; i++) {
            side[i] *= rowScale[i];
            rowScale[i] /= costScale;
        }
        this.offset = offset * costScale;
    }

    /** One pass of Ruiz's scaling, in powers of two so that nothing is rounded. */
    private void equilibrate() {
        double[] columns = new double[cost.length];
        double[] rows = new double[side.length];
        int[] lengths = new int[cost.length];
        for (int j : matrix.column) lengths[j]++;
        for (int k = 0; k < matrix.size(); k++) {
            double size = Math.abs(matrix.value[k]);
            columns[matrix.column[k]] = Math.max(columns[matrix.column[k]], size);
            // A slack can take any scale, so it has no say in that of its row.
            if (lengths[matrix.column[k]] > 1) rows[matrix.row[k]] = Math.max(rows[matrix.row[k]], size);
        }
        Arrays.setAll(columns, j -> columns[j] == 0 ? 1 : powerOfTwo(1 / Math.sqrt(columns[j])));
        Arrays.setAll(rows, i -> rows[i] == 0 ? 1 : powerOfTwo(1 / Math.sqrt(rows[i])));
        for (int k = 0; k < matrix.size(); k++) matrix.value[k] *= rows[matrix.row[k]] * columns[matrix.column[k]];
        for (int k = 0; k < hessian.size(); k++) {
            hessian.value[k] *= columns[hessian.row[k]] * columns[hessian.column[k]];
        }
        Arrays.setAll(columnScale, j -> columnScale[j] * columns[j]);
        Arrays.setAll(rowScale, i -> rowScale[i] * rows[i]);
    }

    private static double powerOfTwo(double near) {
        return Math.scalb(1.0, Math.getExponent(near * Math.sqrt(2)));
    }
}
