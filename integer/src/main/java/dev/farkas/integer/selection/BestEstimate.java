package dev.farkas.integer.selection;

import dev.farkas.integer.part.NodeSelection;
import dev.farkas.integer.part.OpenNode;

/**
 * Starts a plunge at the node with the best estimate, and now and then at that with the best bound. A plunge goes on to
 * a child or sibling, whose relaxation is solved from the factors at hand, while that stays in the better part of the
 * gap.
 */
public final class BestEstimate implements NodeSelection {
    private static final double PLUNGE_SHARE = 0.7;
    private static final int PLUNGES_PER_BEST_BOUND = 5;

    private long plunges;

    @Override
    public String name() {
        return "best-estimate";
    }

    @Override
    public String description() {
        return "plunges from the node whose best point is estimated, by pseudo-costs, to be the best";
    }

    @Override
    public double priority(OpenNode node) {
        return 0.5 * (node.bound() + node.estimate());
    }

    @Override
    public boolean plunges(OpenNode next, Frontier frontier) {
        return !(next.bound() > frontier.bound() + PLUNGE_SHARE * (frontier.cutoff() - frontier.bound()));
    }

    @Override
    public boolean takesBestBound(Frontier frontier) {
        return ++plunges % PLUNGES_PER_BEST_BOUND == 0;
    }
}
