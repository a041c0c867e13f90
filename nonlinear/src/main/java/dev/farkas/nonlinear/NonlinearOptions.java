package dev.farkas.nonlinear;

import dev.farkas.plugin.Option;
import java.util.function.Supplier;

/** The options of the descent methods, and of the algorithms that run one inside. */
public final class NonlinearOptions {
    /** A way to choose directions. More may be added. */
    public enum Method {
        STEEPEST_DESCENT,
        NEWTON,
        LBFGS
    }

    public static final Option<Supplier<LineSearch>> LINE_SEARCH =
            Option.part("line-search", LineSearch.class, "wolfe", "how far to go along each direction");

    public static final Option<Method> METHOD =
            Option.choice("method", Method.NEWTON, "the descent method that runs inside");

    public static final Option<Boolean> FULL_STEP =
            Option.flag("full-step", false, "take Newton's plain step, with no shift and no line search");

    public static final Option<Long> MEMORY = Option.integer("memory", 10, 1, "how many steps lbfgs remembers");

    private NonlinearOptions() {}
}
