package dev.farkas.benchmarks.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A table with a row for each model and a column for each rival, and a last row that sets each against the first. */
public final class RatioTable {
    private final Table table;
    private final List<List<Double>> ratios = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private double baseline;

    /** Starts a table. The first rival is the baseline. */
    public RatioTable(String heading, List<String> rivals) {
        table = new Table(
                heading, 1, Stream.concat(Stream.of("model"), rivals.stream()).toList());
        rivals.forEach(rival -> ratios.add(new ArrayList<>()));
    }

    /** Starts the row of a model. It must then get a cell for each rival, in order. */
    public void startRow(Model model) {
        cells.clear();
        cells.add(model.name());
    }

    /** Adds a figure, with a note unless the remark is empty. */
    public void add(double value, String text, String remark) {
        int rival = cells.size() - 1;
        if (rival == 0) baseline = value;
        if (value > 0 && baseline > 0) ratios.get(rival).add(value / baseline);
        cells.add(remark.isEmpty() ? text : text + " " + table.note(remark));
        if (rival == ratios.size() - 1) table.add(cells);
    }

    /** Adds a cell that has no figure. */
    public void add(Unmeasured excuse) {
        add(Double.NaN, excuse.cellIn(table), "");
    }

    /** Adds the last row, and returns the table. A rival that lacks some models is marked, since that flatters it. */
    public Table finish() {
        List<String> means = new ArrayList<>(List.of("ratio, geometric mean"));
        for (List<Double> own : ratios) {
            boolean partial = !own.isEmpty() && own.size() < ratios.get(0).size();
            String mark = partial ? " " + table.note("over only the models where it has a figure above zero") : "";
            means.add(Figure.rounded(Figure.geometricMean(own)) + mark);
        }
        table.add(means);
        return table;
    }
}
