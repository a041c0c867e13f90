package dev.farkas.graph.mincost;

import dev.farkas.graph.ArcView;
import dev.farkas.graph.EnteringRule;
import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.Option;
import java.util.List;

/** The rule of Grigoriadis (1986): blocks of arcs take turns, and the first with an eligible arc offers its best. */
public final class BlockSearch implements EnteringRule {
    private static final Option<Double> FACTOR = Option.number(
            "block-search.factor", 1, 0.001, 1000, "the size of a block, over the square root of the number of arcs");

    private static final int SMALLEST_BLOCK = 10;

    private double factor = 1;
    private int next;

    @Override
    public String name() {
        return "block-search";
    }

    @Override
    public String description() {
        return "the best arc of the next block that has an eligible one";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(FACTOR);
    }

    @Override
    public void configure(Configuration configuration) {
        factor = configuration.get(FACTOR);
    }

    @Override
    public int chooseEntering(ArcView view) {
        int count = view.arcCount();
        int size = Math.max(SMALLEST_BLOCK, (int) (factor * Math.sqrt(count)));
        for (int seen = 0; seen < count; ) {
            int end = Math.min(count, next + size);
            int arc = view.bestEligible(next, end);
            seen += end - next;
            next = end == count ? 0 : end;
            if (arc != ArcView.NONE) return arc;
        }
        return ArcView.NONE;
    }
}
