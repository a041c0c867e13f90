package dev.farkas.simplex.pricing;

import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalView;

/** Dantzig's rule. It is blind to scale: an edge can be steep in one variable only because that variable is small. */
public final class PrimalDantzig implements PrimalPricing {
    @Override
    public String name() {
        return "dantzig";
    }

    @Override
    public String description() {
        return "the variable with the largest reduced cost; ties go to the lowest index";
    }

    @Override
    public int chooseEntering(PrimalView view) {
        int best = NONE;
        double largest = 0;
        for (int variable = 0; variable < view.variableCount(); variable++) {
            if (view.improvement(variable) > largest) {
                largest = view.improvement(variable);
                best = variable;
            }
        }
        return best;
    }
}
