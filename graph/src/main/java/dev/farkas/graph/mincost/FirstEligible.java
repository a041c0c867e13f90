package dev.farkas.graph.mincost;

import dev.farkas.graph.ArcView;
import dev.farkas.graph.EnteringRule;

/** The cheapest pricing, and the most pivots. */
public final class FirstEligible implements EnteringRule {
    private int next;

    @Override
    public String name() {
        return "first-eligible";
    }

    @Override
    public String description() {
        return "the next eligible arc after the last that entered";
    }

    @Override
    public int chooseEntering(ArcView view) {
        int arc = view.firstEligible(next, view.arcCount());
        if (arc == ArcView.NONE) arc = view.firstEligible(0, next);
        next = arc + 1;
        return arc;
    }
}
