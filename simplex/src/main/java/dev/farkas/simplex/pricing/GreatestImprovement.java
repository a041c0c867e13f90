package dev.farkas.simplex.pricing;

import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalView;

/** Tries the step of every eligible variable, for a solve each. Where none gains, the largest reduced cost enters. */
public final class GreatestImprovement implements PrimalPricing {
    @Override
    public String name() {
        return "greatest-improvement";
    }

    @Override
    public String description() {
        return "the variable whose whole step improves the objective most";
    }

    @Override
    public int chooseEntering(PrimalView view) {
        int best = NONE;
        double bestGain = -1;
        for (int variable = 0; variable < view.variableCount(); variable++) {
            if (!view.isEligible(variable)) continue;
            double gain = view.improvement(variable) * view.longestStep(variable);
            if (gain > bestGain || (gain == bestGain && view.improvement(variable) > view.improvement(best))) {
                bestGain = gain;
                best = variable;
            }
        }
        return best;
    }
}
