package dev.farkas.simplex.pricing;

import dev.farkas.simplex.part.DualPricing;
import dev.farkas.simplex.part.DualView;

/** Dantzig's rule for the dual method. */
public final class DualDantzig implements DualPricing {
    @Override
    public String name() {
        return "dantzig";
    }

    @Override
    public String description() {
        return "the row with the largest infeasibility";
    }

    @Override
    public int chooseLeaving(DualView view) {
        int best = NONE;
        double largest = 0;
        for (int row = 0; row < view.rowCount(); row++) {
            if (view.infeasibility(row) > largest) {
                largest = view.infeasibility(row);
                best = row;
            }
        }
        return best;
    }
}
