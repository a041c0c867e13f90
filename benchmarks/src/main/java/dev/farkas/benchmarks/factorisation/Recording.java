package dev.farkas.benchmarks.factorisation;

import dev.farkas.plugin.Registry;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Listens in on one default solve. A solve creates a factorisation for each stage, and the busiest is kept. */
final class Recording {
    /** Enough for several refactorisations. They are the last ones, where the basis is furthest from the slacks. */
    static final int MOST_PIVOTS = 500;

    private final List<Recorder> recorders = new ArrayList<>();

    /** Returns the settings of the solve to record. */
    Settings settings() {
        Supplier<Factorisation> standard = Registry.standard()
                .find(Factorisation.class, SimplexOptions.FACTORISATION.defaultText())
                .orElseThrow();
        return Settings.defaults().with(SimplexOptions.FACTORISATION, () -> {
            Recorder recorder = new Recorder(standard.get(), MOST_PIVOTS);
            recorders.add(recorder);
            return recorder;
        });
    }

    /** Returns what was asked, starting with a factorisation; nothing if the solve made no pivot. */
    List<Step> steps() {
        return recorders.stream()
                .filter(recorder -> recorder.pivots() > 0)
                .max(Comparator.comparingInt(Recorder::pivots))
                .map(Recorder::steps)
                .orElse(List.of());
    }
}
