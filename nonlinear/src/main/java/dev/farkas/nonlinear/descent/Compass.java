package dev.farkas.nonlinear.descent;

import dev.farkas.nonlinear.NonlinearOptions;
import dev.farkas.plugin.Configuration;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The rule by which a descent method chooses its directions. */
interface Compass {
    static Compass of(NonlinearOptions.Method method, Landscape landscape, Configuration configuration) {
        return switch (method) {
            case STEEPEST_DESCENT -> new Steepest();
            case NEWTON -> new Newton(landscape, configuration.get(NonlinearOptions.FULL_STEP));
            case LBFGS -> new LimitedBfgs(configuration.get(NonlinearOptions.MEMORY));
        };
    }

    /**
     * Returns a direction that is scaled for a step of 1, or null if it knows none better than the steepest.
     *
     * @param gradient with zeros for the variables that are held
     * @param held the variables whose entries in the direction will be replaced
     */
    double @Nullable [] direction(double[] gradient, BitSet held);

    /** Returns how many iterations the method gets before it is taken never to end. */
    int mostIterations();

    /** Hears of a step, and of the change that it made to the gradient. */
    default void moved(double[] step, double[] change) {}

    /** Forgets what it has learnt from earlier steps. */
    default void reset() {}

    /** Returns a direction of negative curvature, if it can see one. */
    default double @Nullable [] escape(BitSet held, int size) {
        return null;
    }

    /** Cauchy's method. */
    final class Steepest implements Compass {
        @Override
        public double @Nullable [] direction(double[] gradient, BitSet held) {
            return null;
        }

        @Override
        public int mostIterations() {
            return 200_000;
        }
    }
}
