package dev.farkas.nonlinear;

/** The function that is being minimised, along one direction. Its slope at step 0 is negative. */
public interface Line {
    /** Returns the step that the method expects to be about right, such as 1 for Newton's direction. */
    double guess();

    /** Returns the value after a step, or infinity outside the domain. */
    double value(double step);

    /** Returns the derivative of the value by the step, or NaN outside the domain. */
    double slope(double step);

    /**
     * Tells whether a step gains a share of what the first slope promises: Armijo's condition. Where the gain is lost
     * in the rounding of the values it is judged by the slopes, as Hager and Zhang do.
     */
    default boolean gains(double step, double share) {
        double change = value(step) - value(0);
        if (Math.abs(change) > 1e-12 * Math.abs(value(0))) return change <= share * step * slope(0);
        return slope(step) <= (2 * share - 1) * slope(0);
    }
}
