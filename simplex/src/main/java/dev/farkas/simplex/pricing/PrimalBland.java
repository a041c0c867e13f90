package dev.farkas.simplex.pricing;

import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalView;

/** Bland's rule. With a ratio test that also breaks ties by the lowest index, it cannot cycle. */
public final class PrimalBland implements PrimalPricing {
    @Override
    public String name() {
        return "bland";
    }

    @Override
    public String description() {
        return "the eligible variable with the lowest index";
    }

    @Override
    public int chooseEntering(PrimalView view) {
        for (int variable = 0; variable < view.variableCount(); variable++) {
            if (view.isEligible(variable)) return variable;
        }
        return NONE;
    }
}
