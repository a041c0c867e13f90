package dev.farkas.nonlinear.algebra;

import java.util.Arrays;

/** Dense vectors. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) sum += a[k] * b[k];
        return sum;
    }

    /** Returns the largest magnitude, or NaN if there is one. */
    public static double largest(double[] a) {
        double largest = 0;
        for (double entry : a) largest = Math.max(largest, Math.abs(entry));
        return largest;
    }

    public static double sumOfMagnitudes(double[] a) {
        double sum = 0;
        for (double entry : a) sum += Math.abs(entry);
        return sum;
    }

    /** Returns x + step · direction, with the length of x. */
    public static double[] along(double[] x, double step, double[] direction) {
        double[] moved = new double[x.length];
        for (int k = 0; k < x.length; k++) moved[k] = x[k] + step * direction[k];
        return moved;
    }

    /** Adds a multiple of one vector to another. */
    public static void add(double[] sum, double factor, double[] x) {
        for (int k = 0; k < sum.length; k++) sum[k] += factor * x[k];
    }

    public static double[] scaled(double factor, double[] x) {
        return along(new double[x.length], factor, x);
    }

    public static double[] filled(int size, double value) {
        double[] vector = new double[size];
        Arrays.fill(vector, value);
        return vector;
    }

    public static double[] joined(double[] head, double[] tail) {
        double[] both = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, both, head.length, tail.length);
        return both;
    }

    /** Returns the longest step, perhaps infinite, that keeps a positive vector from going negative. */
    public static double stepToZero(double[] x, double[] direction) {
        double step = Double.POSITIVE_INFINITY;
        for (int k = 0; k < x.length; k++) {
            if (direction[k] < 0) step = Math.min(step, -x[k] / direction[k]);
        }
        return step;
    }
}
