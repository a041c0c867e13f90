package dev.farkas.benchmarks.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A Markdown table that is aligned as plain text too, with a heading above it and notes below. */
public final class Table {
    /** The cell of a figure that does not exist. */
    public static final String ABSENT = "–";

    /** Names and messages come from users' files and plug-ins, and must not turn into markup. */
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~]");

    private final String heading;
    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Starts a table whose first few columns hold text; the others hold numbers, and are set to the right. */
    public Table(String heading, int textColumns, List<String> header) {
        this.heading = heading;
        this.textColumns = textColumns;
        add(header);
    }

    /** Adds a row. Cells that it lacks at the end are left empty. */
    public void add(List<String> cells) {
        rows.add(cells.stream().map(Table::escaped).toList());
    }

    /** Adds a note unless it is there already, and returns the mark that refers to it. */
    public String note(String text) {
        if (!notes.contains(text)) notes.add(text);
        return "(" + (notes.indexOf(text) + 1) + ")";
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        Arrays.fill(widths, 3);
        for (List<String> row : rows) {
            for (int k = 0; k < row.size(); k++) {
                widths[k] = Math.max(widths[k], row.get(k).length());
            }
        }
        List<String> rule = new ArrayList<>();
        for (int k = 0; k < widths.length; k++) rule.add("-".repeat(widths[k] - 1) + (k < textColumns ? "-" : ":"));

        StringBuilder text = new StringBuilder("### " + heading + "\n\n");
        text.append(line(rows.get(0), widths)).append(line(rule, widths));
        rows.stream().skip(1).forEach(row -> text.append(line(row, widths)));
        if (!notes.isEmpty()) text.append('\n');
        for (int k = 0; k < notes.size(); k++) {
            text.append(k + 1).append(". ").append(escaped(notes.get(k))).append('\n');
        }
        return text.toString();
    }

    private String line(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder("|");
        for (int k = 0; k < widths.length; k++) {
            String cell = k < cells.size() ? cells.get(k) : "";
            String padding = " ".repeat(widths[k] - cell.length());
            line.append(' ')
                    .append(k < textColumns ? cell + padding : padding + cell)
                    .append(" |");
        }
        return line.append('\n').toString();
    }

    private static String escaped(String text) {
        return MARKUP.matcher(text.replaceAll("\\R", " ")).replaceAll("\\\\$0");
    }
}
