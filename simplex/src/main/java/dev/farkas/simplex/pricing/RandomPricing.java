package dev.farkas.simplex.pricing;

import dev.farkas.plugin.Configuration;
import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalView;
import java.util.SplittableRandom;

/** The random-edge rule, by reservoir sampling. Its choices follow from the solve's seed. */
public final class RandomPricing implements PrimalPricing {
    private SplittableRandom random = new SplittableRandom(0);

    @Override
    public String name() {
        return "random";
    }

    @Override
    public String description() {
        return "any eligible variable, each as likely as the others";
    }

    @Override
    public void configure(Configuration configuration) {
        random = new SplittableRandom(configuration.seed());
    }

    @Override
    public int chooseEntering(PrimalView view) {
        int chosen = NONE;
        int eligible = 0;
        for (int variable = 0; variable < view.variableCount(); variable++) {
            if (view.isEligible(variable) && random.nextInt(++eligible) == 0) chosen = variable;
        }
        return chosen;
    }
}
