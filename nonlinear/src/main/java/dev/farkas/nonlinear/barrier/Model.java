package dev.farkas.nonlinear.barrier;

import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.solve.SolveException;

/** A problem in the form that the barrier method works on: minimise f(x) with c(x) = 0 and bounds on x. */
interface Model {
    /** Its variables' bounds, which never meet. */
    Box box();

    int rowCount();

    /** Fills in c and returns f, or returns NaN if any of them is undefined. */
    double evaluate(double[] x, double[] rows);

    /** Fills in the {@link #jacobian} at the last point that was evaluated, and returns the gradient of f. */
    double[] differentiate();

    Entries jacobian();

    /** Fills in the {@link #hessian} of weight · f + multipliers · c, at the last point that was differentiated. */
    void computeHessian(double weight, double[] multipliers);

    Entries hessian();

    /** Returns the failure that says what is undefined at the last point. */
    SolveException undefined();
}
