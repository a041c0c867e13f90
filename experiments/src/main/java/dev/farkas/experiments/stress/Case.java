package dev.farkas.experiments.stress;

import dev.farkas.experiments.generate.Family;
import dev.farkas.experiments.generate.Parameter;
import dev.farkas.experiments.random.Dice;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * One hard program, which follows from its seed alone. Consecutive seeds take the kinds in turn.
 *
 * @param shields the switches that can keep the program's difficulty from the part under test
 */
record Case(long seed, String kind, SmallProgram program, List<String> shields) {
    /** Presolve alone solves most small programs, and a crash basis skips the first pivots. */
    private static final List<String> SHIELDS = List.of("presolve", "crash");

    /** A cycle is tied to the numbers as they are written. */
    private static final List<String> SHIELDS_OF_CYCLES = List.of("presolve", "crash", "scaling");

    /** Small cases find most faults; the large ones run long enough for updates and weights to go wrong. */
    private static final List<Integer> SIZES = List.of(2, 4, 6, 8, 12, 16, 24, 40);

    private record Kind(String name, Function<Dice, SmallProgram> draw, List<String> shields) {}

    private static final List<Kind> KINDS = kinds();

    static Case of(long seed) {
        Kind kind = KINDS.get(Math.floorMod(seed, KINDS.size()));
        return new Case(seed, kind.name, kind.draw.apply(new Dice(seed)), kind.shields);
    }

    private static List<Kind> kinds() {
        List<Kind> kinds = new ArrayList<>();
        for (Trouble trouble : Trouble.values()) {
            String name = trouble.name().toLowerCase(Locale.ROOT).replace('_', '-');
            kinds.add(new Kind(name, dice -> TroubledProgram.draw(Set.of(trouble), dice.pick(SIZES), dice), SHIELDS));
        }
        kinds.add(new Kind("mixed", Case::mixed, SHIELDS));
        kinds.add(new Kind("cycling", dice -> dice.pick(CyclingExamples.ALL), SHIELDS_OF_CYCLES));
        for (Family family : Family.all()) {
            kinds.add(new Kind("family " + family.name(), dice -> member(family, dice), SHIELDS));
        }
        return List.copyOf(kinds);
    }

    private static SmallProgram mixed(Dice dice) {
        Set<Trouble> troubles = EnumSet.noneOf(Trouble.class);
        for (Trouble trouble : Trouble.values()) {
            if (trouble != Trouble.NO_ROWS && dice.oneIn(2)) troubles.add(trouble);
        }
        return TroubledProgram.draw(troubles, dice.pick(SIZES), dice);
    }

    /** No size goes past its default, which keeps a Klee–Minty cube to a few hundred pivots. A matching is relaxed. */
    private static SmallProgram member(Family family, Dice dice) {
        int size = dice.pick(SIZES);
        Map<String, Integer> sizes = new HashMap<>();
        for (Parameter parameter : family.parameters()) {
            int most = Math.min(size, parameter.byDefault());
            sizes.put(parameter.name(), dice.between(Math.max(parameter.least(), most / 2), most));
        }
        return SmallProgram.of(
                family.generate(sizes, dice.between(0, 1 << 30)).program().relaxed());
    }
}
