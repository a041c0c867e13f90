package dev.farkas.nonlinear.descent;

import dev.farkas.nonlinear.Line;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.solve.SolveException;

/** A line search's view of a landscape. It bends along any bound that it meets. */
final class Ray implements Line {
    private static final int MOST_EVALUATIONS = 1000;

    private final Landscape landscape;
    private final Spot origin;
    private final double[] direction;
    private final double guess;
    private final double firstSlope;
    private Spot last;
    private double lastStep;
    private int evaluations;

    Ray(Landscape landscape, Spot origin, double[] direction, double guess) {
        this.landscape = landscape;
        this.origin = origin;
        this.direction = direction;
        this.guess = guess;
        firstSlope = origin.slope(direction);
        last = origin;
    }

    @Override
    public double guess() {
        return guess;
    }

    @Override
    public double value(double step) {
        return step == 0 ? origin.value : at(step).value;
    }

    @Override
    public double slope(double step) {
        return step == 0 ? firstSlope : at(step).slope(direction);
    }

    /** Returns the point after a step, and leaves the landscape there. */
    Spot at(double step) {
        if (step != lastStep) {
            if (++evaluations > MOST_EVALUATIONS) {
                throw new SolveException("the line search took over " + MOST_EVALUATIONS + " evaluations");
            }
            last = new Spot(landscape, Vectors.along(origin.x, step, direction));
            lastStep = step;
        }
        return last;
    }
}
