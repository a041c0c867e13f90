package dev.farkas.graph;

import dev.farkas.plugin.Option;
import java.util.function.Supplier;

/** The options of the algorithms on graphs, for {@code Settings.with}. */
public final class GraphOptions {
    /** The choice of the entering arc in {@code network-simplex}. */
    public static final Option<Supplier<EnteringRule>> ENTERING =
            Option.part("entering", EnteringRule.class, "block-search", "the rule that chooses the entering arc");

    private GraphOptions() {}
}
