package dev.farkas.simplex.pricing;

import dev.farkas.simplex.part.DualPricing;
import dev.farkas.simplex.part.DualView;

/** Bland's rule for the dual method. With a ratio test that also breaks ties by the lowest index, it cannot cycle. */
public final class DualBland implements DualPricing {
    @Override
    public String name() {
        return "bland";
    }

    @Override
    public String description() {
        return "the infeasible basic variable with the lowest index";
    }

    @Override
    public int chooseLeaving(DualView view) {
        int best = NONE;
        for (int row = 0; row < view.rowCount(); row++) {
            if (view.isEligible(row) && (best == NONE || view.basicVariable(row) < view.basicVariable(best))) {
                best = row;
            }
        }
        return best;
    }
}
