package dev.farkas.experiments.report;

import dev.farkas.experiments.RunRecord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The runs by contestant and instance. Only instances that every contestant has met are compared. The runs of one
 * contestant on one instance are not independent, so they are first reduced to one figure, their shifted geometric
 * mean.
 */
final class Grid {
    final List<RunRecord> runs;
    final List<String> contestants;
    /** Those that all contestants have met. */
    final List<String> instances;
    /** All runs of every instance. */
    final Map<String, List<RunRecord>> byInstance = new TreeMap<>();

    private final double timeShift;
    private final List<List<List<RunRecord>>> cells = new ArrayList<>();
    private final Map<Measure, double[][]> figures = new EnumMap<>(Measure.class);

    Grid(List<RunRecord> runs, List<String> order, double timeShift) {
        this.runs = runs;
        this.timeShift = timeShift;
        Map<String, Map<String, List<RunRecord>>> byContestant = new LinkedHashMap<>();
        order.forEach(label -> byContestant.put(label, new HashMap<>()));
        for (RunRecord run : runs) {
            byInstance
                    .computeIfAbsent(run.instance(), name -> new ArrayList<>())
                    .add(run);
            byContestant
                    .computeIfAbsent(run.contestant(), label -> new HashMap<>())
                    .computeIfAbsent(run.instance(), name -> new ArrayList<>())
                    .add(run);
        }
        byContestant.values().removeIf(Map::isEmpty);
        contestants = List.copyOf(byContestant.keySet());
        instances = byInstance.keySet().stream()
                .filter(name -> byContestant.values().stream().allMatch(met -> met.containsKey(name)))
                .toList();
        byContestant
                .values()
                .forEach(met -> cells.add(instances.stream()
                        .map(name -> met.getOrDefault(name, List.of()))
                        .toList()));
        for (Measure measure : Measure.values()) {
            figures.put(
                    measure,
                    cells.stream()
                            .map(row -> row.stream()
                                    .mapToDouble(cell -> reduced(cell, measure))
                                    .toArray())
                            .toArray(double[][]::new));
        }
    }

    private double reduced(List<RunRecord> cell, Measure measure) {
        double[] values =
                cell.stream().mapToDouble(run -> valueOf(run, measure)).toArray();
        return Statistics.shiftedGeometricMean(values, shift(measure));
    }

    /** An unsolved run takes the time limit. Its counts say nothing, so they are missing. */
    private static double valueOf(RunRecord run, Measure measure) {
        if (run.isSolved()) return Math.max(run.number(measure.field).orElse(Double.NaN), 0);
        return measure == Measure.TIME ? run.number("time_limit").orElse(Double.NaN) : Double.NaN;
    }

    double shift(Measure measure) {
        return measure == Measure.TIME ? timeShift : Measure.COUNT_SHIFT;
    }

    List<RunRecord> cell(int contestant, int instance) {
        return cells.get(contestant).get(instance);
    }

    Stream<RunRecord> runsOf(int contestant) {
        return cells.get(contestant).stream().flatMap(List::stream);
    }

    /** Tells whether every run of a contestant on an instance has solved it. */
    boolean isSolved(int contestant, int instance) {
        return cell(contestant, instance).stream().allMatch(RunRecord::isSolved);
    }

    /** Returns a contestant's figure for an instance, or NaN if it has none. */
    double figure(Measure measure, int contestant, int instance) {
        return Objects.requireNonNull(figures.get(measure))[contestant][instance];
    }

    /** Returns the contestants that have a measure at all, as an outside solver has no iterations. */
    int[] having(Measure measure) {
        return IntStream.range(0, contestants.size())
                .filter(c -> IntStream.range(0, instances.size()).anyMatch(i -> !Double.isNaN(figure(measure, c, i))))
                .toArray();
    }

    /** Returns each contestant's figures on the instances for which all that have the measure have one. */
    double[][] comparable(Measure measure) {
        int[] having = having(measure);
        int[] common = IntStream.range(0, instances.size())
                .filter(i -> Arrays.stream(having).noneMatch(c -> Double.isNaN(figure(measure, c, i))))
                .toArray();
        double[][] all = new double[contestants.size()][0];
        for (int c : having) {
            all[c] = Arrays.stream(common)
                    .mapToDouble(i -> figure(measure, c, i))
                    .toArray();
        }
        return all;
    }

    /** Returns the contestant with the least mean time. */
    int fastest() {
        double[][] times = comparable(Measure.TIME);
        return IntStream.range(0, times.length)
                .boxed()
                .min(Comparator.comparingDouble(c -> Statistics.shiftedGeometricMean(times[c], timeShift)))
                .orElse(0);
    }
}
