package dev.farkas.experiments.report;

import dev.farkas.experiments.RunRecord;
import dev.farkas.experiments.report.Chart.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a report. */
final class Figures {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 300;
    private static final int SQUARE = 260;
    /** With more contestants, each is drawn against the fastest only. */
    private static final int MOST_FOR_ALL_PAIRS = 4;

    private static final double LEAST_TIME = 1e-6;

    /** A figure, with the name of its file. */
    record Figure(String name, String svg) {}

    /** Figures of one kind, with what a reader needs to know. */
    record Group(String title, String note, List<Figure> figures) {}

    private final Grid grid;

    private Figures(Grid grid) {
        this.grid = grid;
    }

    static List<Group> of(Grid grid) {
        if (grid.instances.isEmpty()) return List.of();
        Figures figures = new Figures(grid);
        return Stream.of(
                        new Group(
                                "Performance profiles",
                                "After Dolan and Moré: the share of the instances that a contestant solves,"
                                        + " in every run, within a factor of the best one's figure. Higher is better.",
                                Arrays.stream(Measure.values())
                                        .flatMap(measure -> figures.profile(measure).stream())
                                        .toList()),
                        new Group(
                                "Solved over time",
                                "The share of each contestant's runs that were solved within a time.",
                                figures.solvedOverTime()),
                        new Group(
                                "Pairs",
                                "A mark for each instance. Below the diagonal, the contestant on the left is"
                                        + " faster. A square is an instance that one of them has not always solved.",
                                figures.pairs()),
                        new Group(
                                "Growth with size",
                                "The mean over the generated instances of a size, where all were solved.",
                                figures.growth()))
                .filter(group -> !group.figures.isEmpty())
                .toList();
    }

    /** Returns a figure that a logarithm can be taken of, or infinity if the instance is not solved. */
    private double positive(Measure measure, int contestant, int instance) {
        double figure = grid.figure(measure, contestant, instance);
        if (!grid.isSolved(contestant, instance) || Double.isNaN(figure)) return Double.POSITIVE_INFINITY;
        return Math.max(figure, measure == Measure.TIME ? LEAST_TIME : 1);
    }

    /** Returns each contestant's ratios to the best on each instance; infinite where it has not solved one. */
    static double[][] ratios(Grid grid, Measure measure) {
        Figures figures = new Figures(grid);
        double[][] ratios = new double[grid.contestants.size()][grid.instances.size()];
        for (int i = 0; i < grid.instances.size(); i++) {
            double best = Double.MAX_VALUE;
            for (int c = 0; c < ratios.length; c++) {
                ratios[c][i] = figures.positive(measure, c, i);
                best = Math.min(best, ratios[c][i]);
            }
            for (double[] ofContestant : ratios) ofContestant[i] /= best;
        }
        return ratios;
    }

    private Optional<Figure> profile(Measure measure) {
        int[] having = grid.having(measure);
        double[][] ratios = ratios(grid, measure);
        DoubleSummaryStatistics range = finite(ratios);
        if (having.length < 2 || range.getCount() == 0) return Optional.empty();
        Axis factors = Axis.logarithmic("factor of the best", 1, range.getMax());
        Chart chart = new Chart(
                "Performance profile: " + measure.word, factors, Axis.percent("% of instances"), WIDTH, HEIGHT);
        for (int c : having) chart.steps(c, grid.contestants.get(c), distribution(ratios[c]));
        return Optional.of(new Figure("profile-" + measure.word, chart.svg()));
    }

    private static DoubleSummaryStatistics finite(double[][] values) {
        return Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private static List<Point> distribution(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return IntStream.range(0, sorted.length)
                .mapToObj(k -> new Point(sorted[k], 100.0 * (k + 1) / values.length))
                .toList();
    }

    private List<Figure> solvedOverTime() {
        double[][] times = new double[grid.contestants.size()][];
        Arrays.setAll(
                times,
                c -> grid.runsOf(c)
                        .mapToDouble(run -> run.isSolved()
                                ? Math.max(run.number("seconds").orElse(0), LEAST_TIME)
                                : Double.POSITIVE_INFINITY)
                        .toArray());
        DoubleSummaryStatistics range = finite(times);
        if (range.getCount() == 0) return List.of();
        Axis seconds = Axis.logarithmic("seconds", range.getMin() / 1.1, range.getMax());
        Chart chart = new Chart("Solved over time", seconds, Axis.percent("% of runs"), WIDTH, HEIGHT);
        for (int c = 0; c < times.length; c++) chart.steps(c, grid.contestants.get(c), distribution(times[c]));
        return List.of(new Figure("solved-over-time", chart.svg()));
    }

    private List<Figure> pairs() {
        double[][] times = new double[grid.contestants.size()][grid.instances.size()];
        for (int c = 0; c < times.length; c++) {
            for (int i = 0; i < times[c].length; i++) {
                times[c][i] = Math.max(grid.figure(Measure.TIME, c, i), LEAST_TIME);
            }
        }
        DoubleSummaryStatistics range = finite(times);
        int fastest = grid.fastest();
        List<Figure> figures = new ArrayList<>();
        for (int a = 0; a < times.length && range.getCount() > 0; a++) {
            for (int b = 0; b < times.length; b++) {
                if (times.length <= MOST_FOR_ALL_PAIRS ? a < b : a == fastest && b != a) {
                    figures.add(pair(a, b, times, range));
                }
            }
        }
        return figures;
    }

    private Figure pair(int a, int b, double[][] times, DoubleSummaryStatistics range) {
        IntFunction<Axis> axis =
                c -> Axis.logarithmic(grid.contestants.get(c), range.getMin() / 1.3, range.getMax() * 1.2);
        Chart chart = new Chart("Seconds", axis.apply(a), axis.apply(b), SQUARE, SQUARE);
        chart.diagonal();
        Map<Boolean, List<Point>> bySolved = IntStream.range(0, grid.instances.size())
                .filter(i -> Double.isFinite(times[a][i] + times[b][i]))
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> grid.isSolved(a, i) && grid.isSolved(b, i),
                        Collectors.mapping(i -> new Point(times[a][i], times[b][i]), Collectors.toList())));
        bySolved.forEach((solved, points) -> chart.scatter(solved ? 0 : 1, points));
        return new Figure("pair-" + (a + 1) + "-" + (b + 1), chart.svg());
    }

    private List<Figure> growth() {
        Map<List<String>, TreeMap<Double, List<Integer>>> families = new LinkedHashMap<>();
        for (int i = 0; i < grid.instances.size(); i++) {
            RunRecord run = grid.cell(0, i).get(0);
            if (run.text("family").isEmpty() || run.number("size").isEmpty()) continue;
            families.computeIfAbsent(
                            List.of(
                                    run.text("family").get(),
                                    run.text("size_name").orElse("size")),
                            key -> new TreeMap<>())
                    .computeIfAbsent(run.number("size").getAsDouble(), size -> new ArrayList<>())
                    .add(i);
        }
        List<Figure> figures = new ArrayList<>();
        int number = 0;
        for (Map.Entry<List<String>, TreeMap<Double, List<Integer>>> family : families.entrySet()) {
            number++;
            for (Measure measure : List.of(Measure.TIME, Measure.ITERATIONS)) {
                Optional<String> svg = growth(family.getKey(), family.getValue(), measure);
                if (svg.isPresent()) figures.add(new Figure("growth-" + number + "-" + measure.word, svg.get()));
            }
        }
        return figures;
    }

    private Optional<String> growth(List<String> names, SortedMap<Double, List<Integer>> bySize, Measure measure) {
        List<Double> sizes = List.copyOf(bySize.keySet());
        double[][] means = new double[grid.contestants.size()][];
        Arrays.setAll(
                means,
                c -> bySize.values().stream()
                        .mapToDouble(members -> Statistics.shiftedGeometricMean(
                                members.stream()
                                        .mapToDouble(i -> positive(measure, c, i))
                                        .toArray(),
                                0))
                        .toArray());
        DoubleSummaryStatistics range = finite(means);
        if (range.getCount() == 0) return Optional.empty();
        boolean evenlySpaced =
                sizes.size() < 3 || bySize.lastKey() - sizes.get(sizes.size() - 2) <= sizes.get(1) - sizes.get(0);
        Axis across = evenlySpaced || sizes.get(0) <= 0
                ? Axis.linear(names.get(1), sizes)
                : Axis.logarithmic(names.get(1), sizes.get(0) / 1.05, bySize.lastKey());
        Chart chart = new Chart(
                names.get(0),
                across,
                Axis.logarithmic(measure.unit, range.getMin() / 1.2, range.getMax() * 1.1),
                WIDTH,
                HEIGHT);
        for (int c : grid.having(measure)) {
            double[] own = means[c];
            chart.line(
                    c,
                    grid.contestants.get(c),
                    IntStream.range(0, own.length)
                            .filter(k -> Double.isFinite(own[k]))
                            .mapToObj(k -> new Point(sizes.get(k), own[k]))
                            .toList());
        }
        return Optional.of(chart.svg());
    }
}
