package dev.farkas.simplex.pricing;

import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.Option;
import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalView;
import java.util.List;

/**
 * Dantzig's rule within a window that moves round the variables. The engine keeps every reduced cost up to date
 * whatever the rule, so this saves the search but not the arithmetic.
 */
public final class PartialPricing implements PrimalPricing {
    private static final Option<Long> WINDOW = Option.integer("partial.window", 50, 1, "the variables in one window");

    private long window;
    private int next;

    @Override
    public String name() {
        return "partial";
    }

    @Override
    public String description() {
        return "the largest reduced cost in the next window that has an eligible variable";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WINDOW);
    }

    @Override
    public void configure(Configuration configuration) {
        window = configuration.get(WINDOW);
    }

    @Override
    public int chooseEntering(PrimalView view) {
        int best = NONE;
        double largest = 0;
        for (int seen = 0; seen < view.variableCount() && (best == NONE || seen % window != 0); seen++) {
            if (view.improvement(next) > largest) {
                largest = view.improvement(next);
                best = next;
            }
            next = (next + 1) % view.variableCount();
        }
        return best;
    }
}
