package dev.farkas.nonlinear.barrier;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The bounds of some variables as a list of the finite ones, each of which says sign · (x - value) ≥ 0. */
final class Box {
    final double[] lower;
    final double[] upper;
    final int[] variable;
    final int[] sign;
    final double[] value;

    Box(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
        int[] finite = IntStream.range(0, 2 * lower.length)
                .filter(k -> Double.isFinite((k % 2 == 0 ? lower : upper)[k / 2]))
                .toArray();
        variable = Arrays.stream(finite).map(k -> k / 2).toArray();
        sign = Arrays.stream(finite).map(k -> k % 2 == 0 ? 1 : -1).toArray();
        value = Arrays.stream(finite)
                .mapToDouble(k -> (k % 2 == 0 ? lower : upper)[k / 2])
                .toArray();
    }

    int size() {
        return variable.length;
    }

    boolean isOneSided(int bound) {
        return Double.isInfinite(upper[variable[bound]] - lower[variable[bound]]);
    }

    double[] slacks(double[] x) {
        double[] slacks = new double[size()];
        for (int b = 0; b < slacks.length; b++) slacks[b] = sign[b] * (x[variable[b]] - value[b]);
        return slacks;
    }

    /** Returns how fast each slack grows along a direction. */
    double[] rates(double[] direction) {
        double[] rates = new double[size()];
        for (int b = 0; b < rates.length; b++) rates[b] = sign[b] * direction[variable[b]];
        return rates;
    }

    /** Subtracts each bound's force from the entry of its variable. */
    void subtractForces(double[] forces, double[] sum) {
        for (int b = 0; b < forces.length; b++) sum[variable[b]] -= sign[b] * forces[b];
    }

    /** Returns the diagonal that the bounds add to the Hessian. */
    double[] stiffness(double[] duals, double[] slacks) {
        double[] diagonal = new double[lower.length];
        for (int b = 0; b < duals.length; b++) diagonal[variable[b]] += duals[b] / slacks[b];
        return diagonal;
    }

    /** Moves a point inside each bound, by a share of the bound's size and of the room between the two. */
    void pushInside(double[] x, double share) {
        for (int b = 0; b < variable.length; b++) {
            int j = variable[b];
            double room = share * Math.min(Math.max(1, Math.abs(value[b])), upper[j] - lower[j]);
            room = Math.max(room, Math.ulp(value[b]));
            if (sign[b] * (x[j] - value[b]) < room) x[j] = value[b] + sign[b] * room;
        }
    }
}
