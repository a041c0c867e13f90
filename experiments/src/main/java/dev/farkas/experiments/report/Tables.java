package dev.farkas.experiments.report;

import dev.farkas.experiments.RunRecord;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of a report. */
final class Tables {
    private static final List<String> RUN_TEXTS = List.of("file", "contestant", "status", "verified");
    private static final List<String> RUN_NUMBERS =
            List.of("objective", "bound", "seconds", "iterations", "nodes", "seed", "permutation", "repeat");

    private Tables() {}

    static Table summary(Grid grid) {
        List<String> headings = new ArrayList<>(List.of("contestant", "runs", "solved", "verified", "failed", "wrong"));
        List<List<Object>> rows = new ArrayList<>();
        for (int c = 0; c < grid.contestants.size(); c++) {
            rows.add(new ArrayList<>(List.of(
                    grid.contestants.get(c),
                    grid.runsOf(c).count(),
                    grid.runsOf(c).filter(RunRecord::isSolved).count(),
                    grid.runsOf(c)
                            .filter(run -> run.isSolved() && isProved(run))
                            .count(),
                    grid.runsOf(c)
                            .filter(run -> run.status().matches("failed|error"))
                            .count(),
                    grid.runsOf(c).filter(RunRecord::isWrong).count())));
        }
        StringBuilder note =
                new StringBuilder("A run is solved if it has a verdict that does not contradict a known answer,"
                        + " and verified if all of that verdict was checked."
                        + " The means are shifted geometric means over instances."
                        + " In that of the time, shifted by " + Table.shown(grid.shift(Measure.TIME))
                        + " s, an unsolved run counts as its time limit.");
        for (Measure measure : Measure.values()) {
            double[][] figures = grid.comparable(measure);
            int count = Arrays.stream(figures)
                    .mapToInt(series -> series.length)
                    .max()
                    .orElse(0);
            if (count == 0) continue;
            headings.add(measure.unit);
            for (int c = 0; c < rows.size(); c++) {
                rows.get(c).add(Statistics.shiftedGeometricMean(figures[c], grid.shift(measure)));
            }
            if (measure == Measure.TIME) continue;
            note.append(" That of the " + measure.word + ", shifted by " + (int) grid.shift(measure) + ", is over the "
                    + count + " instances that all contestants with such a count have solved.");
        }
        return new Table("summary", "Summary", note.toString(), headings, rows);
    }

    private static boolean isProved(RunRecord run) {
        return run.text("verified").orElse("").matches("tolerance|exact");
    }

    /** Returns a test of each pair of contestants, or nothing if there is no pair with two instances in common. */
    static Optional<Table> comparisons(Grid grid, Measure measure) {
        int[] having = grid.having(measure);
        double[][] logs = Arrays.stream(grid.comparable(measure))
                .map(series -> Statistics.logs(series, grid.shift(measure)))
                .toArray(double[][]::new);
        int count = having.length < 2 ? 0 : logs[having[0]].length;
        if (count < 2) return Optional.empty();
        double[][] means = Statistics.resampledMeans(logs, count);
        List<List<Object>> rows = new ArrayList<>();
        for (int a : having) {
            for (int b : having) {
                if (a < b) rows.add(pair(grid, a, b, less(logs[a], logs[b]), less(means[a], means[b])));
            }
        }
        double[] adjusted = Statistics.holm(rows.stream()
                .mapToDouble(row -> (Double) row.get(row.size() - 1))
                .toArray());
        for (int k = 0; k < adjusted.length; k++) rows.get(k).add(adjusted[k]);
        String note =
                "Over " + count + " instances; the seeds, permutations and repeats of an instance are one sample. The"
                        + " ratio is the geometric mean of A's shifted " + measure.word
                        + " over B's, with a 95% bootstrap interval."
                        + " The p-value is that of Wilcoxon's signed-rank test"
                        + " on the logarithms, and Holm's correction allows for"
                        + " the number of pairs in this table.";
        List<String> headings = List.of("A", "B", "A lower", "B lower", "A / B", "from", "to", "p", "p (Holm)");
        return Optional.of(new Table("pairs-" + measure.word, "Pairs, by " + measure.word, note, headings, rows));
    }

    private static double[] less(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(k -> first[k] - second[k])
                .toArray();
    }

    private static List<Object> pair(Grid grid, int a, int b, double[] differences, double[] resampled) {
        double[] interval = Statistics.middle95(resampled);
        return new ArrayList<>(List.of(
                grid.contestants.get(a),
                grid.contestants.get(b),
                Arrays.stream(differences).filter(difference -> difference < 0).count(),
                Arrays.stream(differences).filter(difference -> difference > 0).count(),
                Math.exp(Arrays.stream(differences).average().orElseThrow()),
                Math.exp(interval[0]),
                Math.exp(interval[1]),
                Statistics.signedRankTest(differences)));
    }

    /** Returns the instances on which two runs, or a run and the known answer, contradict each other. */
    static Table disagreements(Grid grid) {
        List<List<Object>> rows = new ArrayList<>();
        grid.byInstance.forEach((instance, runs) -> {
            Map<String, RunRecord> claims = new LinkedHashMap<>();
            runs.forEach(run -> claims.putIfAbsent(claimOf(run), run));
            boolean disputed = claims.values().stream()
                    .anyMatch(run -> run.isWrong() || claims.values().stream().anyMatch(run::contradicts));
            if (!disputed) return;
            Map<String, Set<String>> sides = new LinkedHashMap<>();
            runs.forEach(run -> sides.computeIfAbsent(claimOf(run), claim -> new TreeSet<>())
                    .add(run.contestant()));
            String expected = runs.stream()
                    .flatMap(run -> run.text("expected").stream())
                    .findFirst()
                    .orElse("");
            sides.forEach((claim, who) -> rows.add(List.of(instance, expected, claim, String.join("; ", who))));
        });
        String note = "On these instances, runs contradict each other or the known answer. Objectives agree if they are"
                + " within 1e-5 of max(1, their size), or within a gap that a run was allowed.";
        return new Table("disagreements", "Disagreements", note, List.of("instance", "known", "claim", "by"), rows);
    }

    private static String claimOf(RunRecord run) {
        OptionalDouble objective = run.number("objective");
        if (objective.isEmpty()) return run.status();
        if (run.status().equals("limit")) return "limit, with a feasible point";
        return run.status() + " "
                + new BigDecimal(objective.getAsDouble(), new MathContext(8))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Returns the verdicts that rest on a contestant's word. */
    static Table unchecked(Grid grid) {
        Map<List<String>, Long> counts = new LinkedHashMap<>();
        for (RunRecord run : grid.runs) {
            if (!run.isSolved() || isProved(run)) continue;
            String claim = run.text("unchecked")
                    .orElse(
                            run.status().equals("optimal")
                                    ? "that the point is optimal"
                                    : "its verdict, " + run.status());
            counts.merge(List.of(run.contestant(), claim), 1L, Long::sum);
        }
        List<List<Object>> rows = new ArrayList<>();
        counts.forEach((key, count) -> rows.add(List.of(key.get(0), key.get(1), count)));
        rows.sort(Comparator.comparingInt(row -> grid.contestants.indexOf(row.get(0))));
        String note = "Every point was checked on the instance itself. These claims came with no proof that passed.";
        return new Table(
                "unchecked", "Claims that could not be checked", note, List.of("contestant", "claim", "runs"), rows);
    }

    static Table runs(Grid grid) {
        List<List<Object>> rows = new ArrayList<>();
        for (List<RunRecord> runs : grid.byInstance.values()) {
            for (RunRecord run : runs) {
                List<Object> row = new ArrayList<>();
                RUN_TEXTS.forEach(field -> row.add(run.text(field).orElse("")));
                RUN_NUMBERS.forEach(field -> row.add(run.number(field).orElse(Double.NaN)));
                row.add(
                        run.isWrong()
                                ? "wrong: the known answer is "
                                        + run.text("expected").orElse("")
                                : run.text("message").orElse(""));
                rows.add(row);
            }
        }
        List<String> headings = Stream.of(RUN_TEXTS, RUN_NUMBERS, List.of("message"))
                .flatMap(List::stream)
                .toList();
        return new Table("runs", "All runs", "", headings, rows);
    }
}
