package dev.farkas.nonlinear;

import dev.farkas.plugin.Option;
import java.util.function.Supplier;

/** The options of the descent methods, and of the algorithms that run one inside. */
public final class NonlinearOptions {
    /** A way to choose directions. More may be added. */
    public enum Method {
        /** Against the gradient. */
        STEEPEST_DESCENT,
        /** Newton's direction, from a Hessian that is shifted until it is positive definite. */
        NEWTON,
        /** The limited-memory BFGS direction. */
        LBFGS
    }

    /** How the descent methods choose the length of a step. */
    public static final Option<Supplier<LineSearch>> LINE_SEARCH =
            Option.part("line-search", LineSearch.class, "wolfe", "how far to go along each direction");

    /** The direction of descent inside the methods for constraints. */
    public static final Option<Method> METHOD =
            Option.choice("method", Method.NEWTON, "the descent method that runs inside");

    /** Whether a step is taken whole, with no line search. */
    public static final Option<Boolean> FULL_STEP =
            Option.flag("full-step", false, "take Newton's plain step, with no shift and no line search");

    /** The number of past steps that L-BFGS keeps. */
    public static final Option<Long> MEMORY = Option.integer("memory", 10, 1, "how many steps lbfgs remembers");

    private NonlinearOptions() {}
}
