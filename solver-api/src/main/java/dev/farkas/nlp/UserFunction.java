package dev.farkas.nlp;

/**
 * A smooth function in the user's own code, which enters a program through {@link Term#call}. Derivatives that it does
 * not give are taken by central differences. It must keep no state, and returns NaN outside its domain.
 */
@FunctionalInterface
public interface UserFunction {
    /** Returns the value at some arguments. */
    double value(double[] arguments);

    /** Fills in the gradient. */
    default void gradient(double[] arguments, double[] gradient) {
        Differences.gradient(this, arguments, gradient);
    }

    /** Fills in the whole symmetric Hessian. */
    default void hessian(double[] arguments, double[][] hessian) {
        Differences.hessian(this, arguments, hessian);
    }
}
