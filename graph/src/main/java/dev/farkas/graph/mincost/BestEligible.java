package dev.farkas.graph.mincost;

import dev.farkas.graph.ArcView;
import dev.farkas.graph.EnteringRule;

/** Dantzig's rule: few pivots, each of which prices every arc. */
public final class BestEligible implements EnteringRule {
    @Override
    public String name() {
        return "best-eligible";
    }

    @Override
    public String description() {
        return "the arc of the greatest gain";
    }

    @Override
    public int chooseEntering(ArcView view) {
        return view.bestEligible(0, view.arcCount());
    }
}
