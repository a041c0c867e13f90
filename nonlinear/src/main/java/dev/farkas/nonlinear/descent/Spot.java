package dev.farkas.nonlinear.descent;

import dev.farkas.nonlinear.algebra.Vectors;

/** A point of a landscape. Its gradient is computed on demand, and only while it is the last point evaluated. */
final class Spot {
    final double[] x;
    final double value;
    private final Landscape landscape;
    private double[] gradient = {};

    /** Evaluates at the nearest point within the bounds. */
    Spot(Landscape landscape, double[] near) {
        this.landscape = landscape;
        x = new double[near.length];
        for (int j = 0; j < x.length; j++) x[j] = clamped(j, near[j]);
        double own = landscape.value(x);
        value = Double.isFinite(own) ? own : Double.POSITIVE_INFINITY;
    }

    private double clamped(int j, double near) {
        return Math.max(landscape.lower(j), Math.min(near, landscape.upper(j)));
    }

    double[] gradient() {
        if (gradient.length < x.length) gradient = landscape.gradient();
        return gradient;
    }

    boolean isDefined() {
        return Double.isFinite(value) && Double.isFinite(Vectors.largest(gradient()));
    }

    /** Returns how far a variable is from the bound that lies in a direction. */
    double room(int j, double direction) {
        return direction < 0 ? x[j] - landscape.lower(j) : landscape.upper(j) - x[j];
    }

    /** Returns the largest entry of the projected gradient. */
    double error() {
        double[] slopes = gradient();
        double error = 0;
        for (int j = 0; j < x.length; j++) error = Math.max(error, Math.min(Math.abs(slopes[j]), room(j, -slopes[j])));
        return error;
    }

    /** Returns the slope along a direction, in which the variables that have reached a bound stay there. */
    double slope(double[] direction) {
        if (!isDefined()) return Double.NaN;
        double slope = 0;
        for (int j = 0; j < x.length; j++) {
            if (room(j, direction[j]) > 0) slope += gradient[j] * direction[j];
        }
        return slope;
    }
}
