package dev.farkas.benchmarks.solvers;

import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Figure;
import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.Table;
import dev.farkas.formats.FormatException;
import dev.farkas.problem.Status;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Races Farkas against other solvers, each in JVMs of its own. The warm time of a model is the best of some passes over
 * all models in one JVM. Its cold time is that of the first solve in a new one.
 */
public final class SolverRace {
    private static final int PASSES = 3;
    /** A solve that takes longer gains little from a warm JVM, and is made once. */
    private static final double LONG_SECONDS = 5;

    private static final double SHIFT_SECONDS = 0.01;

    /** The outcomes on one model, of the entrants that take it. */
    private record Heat(Model model, boolean integer, Map<Entrant, Outcome> warm, Map<Entrant, Outcome> cold) {
        boolean isWrong(Entrant entrant, Outcome outcome) {
            Outcome unproved = Outcome.without(Status.LIMIT);
            Outcome proved = integer ? unproved : warm.getOrDefault(Entrant.FARKAS, unproved);
            return warm.containsKey(entrant) && outcome.isWrongBeside(warm.values(), proved);
        }
    }

    private final Bench bench;
    private final Duration limit;
    private final List<Entrant> entrants;
    private final List<Heat> heats = new ArrayList<>();

    private SolverRace(Bench bench) {
        this.bench = bench;
        limit = bench.effort().timeLimit();
        List<String> chosen = bench.parts().chosen();
        entrants = Arrays.stream(Entrant.values())
                .filter(entrant -> entrant == Entrant.FARKAS || chosen.isEmpty() || chosen.contains(entrant.key()))
                .toList();
    }

    /** Returns the names by which rivals are chosen. */
    public static List<String> names() {
        return Arrays.stream(Entrant.values()).map(Entrant::key).toList();
    }

    /** Returns the summary, and the warm times. */
    public static List<Table> run(Bench bench) throws FormatException {
        SolverRace race = new SolverRace(bench);
        for (Model model : bench.models()) {
            boolean integer = model.loadWithIntegers().integerCount() > 0;
            race.heats.add(new Heat(model, integer, new EnumMap<>(Entrant.class), new EnumMap<>(Entrant.class)));
        }
        race.measureWarm();
        race.measureCold();
        return List.of(race.summary(), race.byModel());
    }

    private void measureWarm() {
        List<Lane> lanes =
                entrants.stream().map(entrant -> new Lane(entrant, limit)).toList();
        try {
            for (int pass = 1; pass <= PASSES; pass++) {
                for (Heat heat : heats) {
                    bench.progress().accept("pass " + pass + ": " + heat.model.name());
                    for (int k = 0; k < lanes.size(); k++) solveWarm(heat, entrants.get(k), lanes.get(k));
                }
            }
        } finally {
            lanes.forEach(Lane::close);
        }
    }

    private static void solveWarm(Heat heat, Entrant entrant, Lane lane) {
        Outcome before = heat.warm.get(entrant);
        if ((heat.integer && !entrant.takesIntegers) || (before != null && !isShort(before))) return;
        Outcome now = lane.solve(heat.model);
        if (before == null || now.seconds() < before.seconds()) heat.warm.put(entrant, now);
    }

    private static boolean isShort(Outcome outcome) {
        return outcome.isVerdict() && outcome.seconds() < LONG_SECONDS;
    }

    private void measureCold() {
        for (Heat heat : heats) {
            bench.progress().accept("cold: " + heat.model.name());
            heat.warm.forEach((entrant, warm) -> {
                try (Lane lane = new Lane(entrant, limit)) {
                    boolean solved = warm.isVerdict() && !heat.isWrong(entrant, warm);
                    heat.cold.put(entrant, solved ? lane.solve(heat.model) : warm);
                }
            });
        }
    }

    private Table summary() {
        Table table = new Table(
                "Solvers: shifted geometric means, in milliseconds",
                1,
                List.of("solver", "solved", "wrong", "warm", "× Farkas", "cold", "× Farkas"));
        for (Entrant entrant : entrants) {
            List<Heat> met = heats.stream()
                    .filter(heat -> heat.warm.containsKey(entrant))
                    .toList();
            if (met.isEmpty()) continue;
            long verdicts =
                    met.stream().filter(heat -> warm(heat, entrant).isVerdict()).count();
            long wrong = met.stream()
                    .filter(heat -> heat.isWrong(entrant, warm(heat, entrant)))
                    .count();
            List<String> cells =
                    new ArrayList<>(List.of(entrant.title, (verdicts - wrong) + " of " + met.size(), "" + wrong));
            for (Function<Heat, Map<Entrant, Outcome>> state :
                    List.<Function<Heat, Map<Entrant, Outcome>>>of(Heat::warm, Heat::cold)) {
                double mean = mean(met, entrant, state);
                cells.add(Figure.rounded(1000 * mean));
                cells.add(Figure.rounded(mean / mean(met, Entrant.FARKAS, state)));
            }
            table.add(cells);
        }
        return table;
    }

    private static Outcome warm(Heat heat, Entrant entrant) {
        return heat.warm.getOrDefault(entrant, Outcome.without(Status.FAILED));
    }

    /** A model without a right verdict counts as the time limit. */
    private double mean(List<Heat> met, Entrant entrant, Function<Heat, Map<Entrant, Outcome>> state) {
        List<Double> shifted = new ArrayList<>();
        for (Heat heat : met) {
            Outcome outcome = state.apply(heat).get(entrant);
            boolean right = outcome != null && outcome.isVerdict() && !heat.isWrong(entrant, outcome);
            shifted.add(SHIFT_SECONDS + (outcome != null && right ? outcome.seconds() : limit.toNanos() / 1e9));
        }
        return Figure.geometricMean(shifted) - SHIFT_SECONDS;
    }

    private Table byModel() {
        Table table = new Table(
                "Solvers: milliseconds for a warm solve",
                1,
                Stream.concat(Stream.of("model"), entrants.stream().map(entrant -> entrant.title))
                        .toList());
        for (Heat heat : heats) {
            table.add(Stream.concat(
                            Stream.of(heat.model.name()), entrants.stream().map(entrant -> cell(heat, entrant)))
                    .toList());
        }
        return table;
    }

    private static String cell(Heat heat, Entrant entrant) {
        Outcome outcome = heat.warm.get(entrant);
        if (outcome == null) return Table.ABSENT;
        if (heat.isWrong(entrant, outcome)) return "wrong";
        return outcome.isVerdict()
                ? Figure.rounded(1000 * outcome.seconds())
                : outcome.status().toString();
    }
}
