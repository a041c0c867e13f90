package dev.farkas.duality;

import dev.farkas.plugin.Option;

/** The options of the algorithm {@code fourier-motzkin}, and of a projection. */
public final class EliminationOptions {
    /** Which variable is eliminated next. */
    public enum Order {
        /** The one that makes the fewest new rows. */
        LEAST_GROWTH,
        /** In the model's order. */
        FIRST_TO_LAST,
        /** In the reverse of the model's order. */
        LAST_TO_FIRST
    }

    /** How rows that follow from the others are removed after each elimination. */
    public enum Redundancy {
        /** Only rows with no variable are. */
        NONE,
        /** By Chernikov's and Imbert's tests on which original rows each is made of. They are cheap, and miss some. */
        CHERNIKOV,
        /** By an exact linear program for each row, which misses none. */
        LP
    }

    /** The order of elimination. */
    public static final Option<Order> ORDER =
            Option.choice("order", Order.LEAST_GROWTH, "which variable is eliminated next");

    /** The removal of redundant rows. For a projection the default is {@link Redundancy#LP}. */
    public static final Option<Redundancy> REDUNDANCY =
            Option.choice("redundancy", Redundancy.CHERNIKOV, "how rows that follow from the others are removed");

    /** The most rows that one elimination may leave. */
    public static final Option<Long> ROW_LIMIT =
            Option.integer("row-limit", 20_000, 1, "stop when an elimination makes more rows than this");

    private EliminationOptions() {}
}
