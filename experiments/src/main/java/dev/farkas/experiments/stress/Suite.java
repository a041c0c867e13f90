package dev.farkas.experiments.stress;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import dev.farkas.solve.Solver;
import java.util.List;

/** The programs that a run tries. */
enum Suite {
    LINEAR,
    INTEGER;

    Case caseOf(long seed) {
        return this == LINEAR ? Case.of(seed) : IntegerCases.of(seed);
    }

    static Suite suitedTo(Settings settings) {
        ModelBuilder model = LinearProgram.builder();
        model.variable("x").integer();
        LinearProgram sample = model.build();
        try {
            return between(Farkas.solverFor(sample.relaxed(), settings), Farkas.solverFor(sample, settings), settings);
        } catch (UsageException unknown) {
            return LINEAR; // either there is no integer default, or the run will report the wrong name
        }
    }

    /**
     * Takes the algorithms that would run on each kind of program. A chosen one is both, and says itself what it is
     * for. Of two defaults, the integer one wins if it takes more of the options or, at a tie, more of the plug-ins.
     */
    static Suite between(Solver<?, ?> linear, Solver<?, ?> integer, Settings settings) {
        if (linear.keepsIntegers() || !integer.keepsIntegers()) return linear.keepsIntegers() ? INTEGER : LINEAR;
        long lead = optionsTaken(integer, settings) - optionsTaken(linear, settings);
        if (lead == 0) lead = pluginsTaken(integer, settings) - pluginsTaken(linear, settings);
        return lead > 0 ? INTEGER : LINEAR;
    }

    /** A key such as {@code cuts.clique} belongs to whoever has an option that starts with the same word. */
    private static long optionsTaken(Solver<?, ?> solver, Settings settings) {
        List<String> words =
                solver.options().stream().map(option -> firstWord(option.key())).toList();
        return settings.optionKeys().stream()
                .filter(key -> words.contains(firstWord(key)))
                .count();
    }

    private static String firstWord(String key) {
        return key.split("\\.", -1)[0];
    }

    private static long pluginsTaken(Solver<?, ?> solver, Settings settings) {
        List<Part> builtIn = Registry.standard().parts(Part.class);
        return settings.registry().parts(Part.class).stream()
                .filter(part -> builtIn.stream().noneMatch(known -> known.getClass() == part.getClass()))
                .filter(part -> solver.options().stream()
                        .flatMap(option -> option.partType().stream())
                        .anyMatch(type -> type.isInstance(part)))
                .count();
    }
}
