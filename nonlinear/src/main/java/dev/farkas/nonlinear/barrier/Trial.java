package dev.farkas.nonlinear.barrier;

import dev.farkas.nonlinear.algebra.Vectors;

/** A point strictly within the bounds, with its function values. The objective is NaN outside the domain. */
final class Trial {
    /** A slack with one bound costs this share of μ a unit, or the barrier would push it out for ever. */
    static final double DAMPING = 1e-5;

    final double[] x;
    final double[] rows;
    final double[] slacks;
    final double objective;
    final double violation;
    private final double barrier;

    Trial(Model model, double[] x) {
        this.x = x;
        Box box = model.box();
        box.pushInside(x, 0);
        rows = new double[model.rowCount()];
        objective = model.evaluate(x, rows);
        violation = Vectors.sumOfMagnitudes(rows);
        slacks = box.slacks(x);
        double sum = 0;
        for (int b = 0; b < slacks.length; b++) {
            sum += (box.isOneSided(b) ? DAMPING * slacks[b] : 0) - StrictMath.log(slacks[b]);
        }
        barrier = sum;
    }

    /** Returns the objective with the barrier. */
    double merit(double mu) {
        return objective + mu * barrier;
    }
}
