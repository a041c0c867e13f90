package dev.farkas.benchmarks.seams;

import static dev.farkas.simplex.SimplexOptions.DUAL_PRICING;

import dev.farkas.plugin.Registry;
import dev.farkas.simplex.part.DualPricing;
import dev.farkas.solve.Settings;
import java.util.Collections;
import java.util.List;

/**
 * The ways in which the default rule can reach the solver. The JIT compiler inlines a call that has met one class,
 * still can with two, and gives up at three; so what a seam costs depends on what else has run in the JVM.
 */
public enum Seam {
    /** The best case. */
    BUILT_IN("built in, alone"),
    /** A user who sets a plug-in against one other rule. */
    AFTER_ONE("plug-in, after a second rule"),
    /** The worst case. */
    AFTER_ALL("plug-in, after all rules");

    private final String title;

    Seam(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    /** Returns the settings to measure. */
    Settings settings() throws ReflectiveOperationException {
        if (this == BUILT_IN) return Settings.defaults();
        DualPricing original = Registry.standard()
                .find(DualPricing.class, DUAL_PRICING.defaultText())
                .orElseThrow()
                .get();
        return Settings.defaults().with(DUAL_PRICING, PluginCopy.of(DualPricing.class, original));
    }

    /** Returns the settings that are to have run before: as many for each seam, so that none starts colder. */
    List<Settings> predecessors() {
        List<String> all = Registry.standard().names(DualPricing.class);
        List<String> rules = switch (this) {
            case BUILT_IN -> Collections.nCopies(all.size(), DUAL_PRICING.defaultText());
            case AFTER_ONE -> Collections.nCopies(all.size(), "devex");
            case AFTER_ALL -> all;
        };
        return rules.stream()
                .map(rule -> Settings.defaults().with(DUAL_PRICING.key(), rule))
                .toList();
    }
}
