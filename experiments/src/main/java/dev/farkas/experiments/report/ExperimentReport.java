package dev.farkas.experiments.report;

import dev.farkas.experiments.RunRecord;
import dev.farkas.experiments.store.Manifest;
import dev.farkas.formats.text.SafeOutput;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The report on the results in an experiment's folder, finished or not. */
public final class ExperimentReport {
    private static final double DEFAULT_SHIFT = 0.01;

    private static final Pattern OWN_FILE =
            Pattern.compile("(profile-[a-z]+|solved-over-time|pair-\\d+-\\d+|growth-\\d+-[a-z]+)\\.svg"
                    + "|(pairs-[a-z]+|disagreements|unchecked)\\.(csv|tex)");

    private final Path folder;
    private final Manifest manifest;
    private final Grid grid;
    private final Table summary;
    private final Table disagreements;

    private ExperimentReport(Path folder, List<RunRecord> runs, double shift) throws IOException {
        this.folder = folder;
        manifest = Manifest.read(folder);
        grid = new Grid(runs, manifest.contestants(), shift);
        summary = Tables.summary(grid);
        disagreements = Tables.disagreements(grid);
    }

    /** Reads the results in a folder. Means add 0.01 s to each time, so that the shortest do not decide them. */
    public static ExperimentReport of(Path folder, Consumer<String> warnings) throws IOException {
        return of(folder, DEFAULT_SHIFT, warnings);
    }

    /**
     * Reads the results in a folder, with another shift of the times. One second is usual for integer programs.
     *
     * @throws UsageException if no run has finished
     */
    public static ExperimentReport of(Path folder, double shiftInSeconds, Consumer<String> warnings)
            throws IOException {
        if (!(shiftInSeconds > 0 && shiftInSeconds < 1e9)) {
            throw new UsageException("the shift must be a positive number of seconds");
        }
        List<RunRecord> runs = RunRecord.readAll(folder, warnings);
        if (runs.isEmpty()) throw new UsageException(folder + " has no finished run to report on");
        return new ExperimentReport(folder, runs, shiftInSeconds);
    }

    /** Returns the summary as lines for a terminal. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>(summary.lines());
        lines.add("");
        lines.add("Means are shifted geometric means. An unsolved run"
                + " counts as its time limit, and is left out of the counts.");
        lines.addAll(gaps());
        long disputed =
                disagreements.rows().stream().map(row -> row.get(0)).distinct().count();
        if (disputed > 0) {
            lines.add("Answers disagree on " + disputed + " of the instances, first on "
                    + disagreements.rows().get(0).get(0) + ".");
        }
        return lines;
    }

    private List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        if (grid.runs.size() < manifest.runs()) {
            gaps.add("Only " + grid.runs.size() + " of " + manifest.runs() + " runs have finished.");
        }
        int unmet = grid.byInstance.size() - grid.instances.size();
        if (unmet > 0) {
            gaps.add("Not all contestants have met " + unmet
                    + " of the instances, so those are left out of the comparison.");
        }
        return gaps;
    }

    private List<String> facts() {
        List<String> facts = new ArrayList<>(List.of(
                grid.runs.size() + " runs of " + grid.contestants.size() + " contestants on " + grid.byInstance.size()
                        + " instances, with a time limit of "
                        + all("time_limit").replaceAll("\\.0\\b", "") + " s.",
                "Farkas " + all("version") + " on " + all("jvm") + ". Machine: " + all("machine") + "."));
        facts.addAll(gaps());
        return facts;
    }

    private String all(String field) {
        List<String> values = grid.runs.stream()
                .flatMap(run -> run.text(field).stream())
                .distinct()
                .toList();
        int shown = Math.min(values.size(), 3);
        return String.join("; ", values.subList(0, shown))
                + (values.size() > shown ? "; and " + (values.size() - shown) + " more" : "");
    }

    /**
     * Writes {@code report.html}, its figures to {@code figures}, and its tables to {@code tables} as CSV and LaTeX.
     *
     * @return the page
     */
    public Path write() throws IOException {
        List<Table> before = Stream.of(disagreements, summary, Tables.unchecked(grid))
                .filter(table -> !table.rows().isEmpty())
                .toList();
        List<Table> after = Arrays.stream(Measure.values())
                .flatMap(measure -> Tables.comparisons(grid, measure).stream())
                .toList();
        List<Figures.Group> groups = Figures.of(grid);
        Table runs = Tables.runs(grid);

        Path tables = cleared("tables");
        for (Table table : Stream.concat(before.stream(), after.stream()).toList()) {
            SafeOutput.write(tables.resolve(table.name() + ".csv"), out -> TableFiles.csv(table, out));
            SafeOutput.write(tables.resolve(table.name() + ".tex"), out -> TableFiles.latex(table, out));
        }
        SafeOutput.write(tables.resolve("runs.csv"), out -> TableFiles.csv(runs, out));
        Path figures = cleared("figures");
        for (Figures.Figure figure :
                groups.stream().flatMap(group -> group.figures().stream()).toList()) {
            SafeOutput.write(figures.resolve(figure.name() + ".svg"), out -> out.write(figure.svg()));
        }
        Path file = folder.resolve("report.html");
        SafeOutput.write(file, out -> {
            Page page = new Page(out);
            page.begin(manifest.title(), facts());
            for (Table table : before) page.table(table);
            for (Figures.Group group : groups) page.figures(group);
            for (Table table : after) page.table(table);
            page.end(runs);
        });
        return file;
    }

    /** Returns a subfolder without what an earlier report wrote there, which may no longer hold. Other files stay. */
    private Path cleared(String name) throws IOException {
        Path subfolder = Files.createDirectories(folder.resolve(name));
        try (Stream<Path> files = Files.list(subfolder)) {
            for (Path file : files.toList()) {
                if (OWN_FILE.matcher(file.getFileName().toString()).matches()) Files.deleteIfExists(file);
            }
        }
        return subfolder;
    }
}
