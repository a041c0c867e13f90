package dev.farkas.formats.matrix;

import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The cells of a text table as a spreadsheet or a person saves it, without empty rows, or empty cells at the end of a
 * row.
 *
 * @param separator a semicolon, tab, comma or space
 * @param rows the rows that have anything in them
 */
record Table(char separator, List<Row> rows) {

    /** The trimmed cells of one row, its line in the file, and the number of empty cells that follow. */
    record Row(long line, List<String> cells, int emptyAfter) {}

    static Table read(Lines lines) throws IOException {
        lines.limitTo(Limits.TABLE_LENGTH);
        StringBuilder text = new StringBuilder();
        String last = "";
        char announced = 0;
        for (long written = 0; lines.peek() != null; written++) {
            String line = String.valueOf(lines.next());
            for (; written < lines.number() - 1; written++) text.append('\n');
            if (last.isEmpty() && line.matches("(?i)\\s*+sep=.\\s*+")) {
                announced = line.charAt(line.indexOf('=') + 1);
                if (announced == '"') throw new TextFault(lines.number(), "a quotation mark cannot separate cells");
                line = "";
            }
            lines.warnIfUnended();
            text.append(line).append('\n');
            if (line.chars().anyMatch(Character::isDigit) || last.isEmpty()) last = line;
        }
        char separator = announced != 0 ? announced : separatorOf(last);
        return new Table(separator, split(text.toString(), separator));
    }

    /** Returns the rows without the empty columns to the left of a table that does not start in the sheet's first. */
    List<Row> withoutMargin() {
        int margin = rows.stream()
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        return rows.stream()
                .map(row -> new Row(
                        row.line(), row.cells().subList(margin, row.cells().size()), row.emptyAfter()))
                .toList();
    }

    /**
     * A line of numbers decides, since a title may have any punctuation. A comma beside another separator is decimal.
     */
    private static char separatorOf(String line) {
        String bare = line.replaceAll("\"[^\"]*+\"", "").trim();
        if (bare.indexOf(';') >= 0) return ';';
        if (bare.indexOf('\t') >= 0 && !bare.contains(",\t") && !bare.contains("\t,")) return '\t';
        return bare.indexOf(',') >= 0 || bare.indexOf(' ') < 0 ? ',' : ' ';
    }

    private static List<Row> split(String text, char separator) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            try {
                for (CSVRecord record : parser) {
                    long line = parser.getCurrentLineNumber();
                    List<String> cells = new ArrayList<>();
                    for (String cell : record) {
                        if (separator != ' ' || !cell.isEmpty()) {
                            cells.add(Limits.token(cell, line).trim());
                        }
                    }
                    int written = cells.size();
                    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) cells.remove(cells.size() - 1);
                    if (!cells.isEmpty()) rows.add(new Row(line, new PackedCells(cells), written - cells.size()));
                }
            } catch (UncheckedIOException malformed) {
                throw new TextFault(
                        parser.getCurrentLineNumber(), "a quoted cell is not closed, or has text after its quote");
            }
        }
        return rows;
    }
}
