package dev.farkas.nonlinear.descent;

import dev.farkas.nonlinear.algebra.SaddleSystem;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a descent method minimises. All but {@link #value} is about the last point that was given to that. */
interface Landscape {
    /** Returns the value, or NaN outside the domain. */
    double value(double[] x);

    double[] gradient();

    /**
     * Returns the system [H, Jᵀ; J, -I] for which H + JᵀJ is the Hessian, or null if that is undefined. The gradient
     * must have been asked for.
     */
    @Nullable
    SaddleSystem curvature();

    /** Reports the point as an iterate. */
    void report(Supplier<String> detail);

    default double lower(int variable) {
        return Double.NEGATIVE_INFINITY;
    }

    default double upper(int variable) {
        return Double.POSITIVE_INFINITY;
    }
}
