package dev.farkas.formats.matrix;

import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    private static final int MOST_CHARACTERS = 200_000_000;

    /** The trimmed cells of one row, its line in the file, and the number of empty cells that follow. */
    record Row(long line, List<String> cells, int emptyAfter) {}

    static Table read(Lines lines) throws IOException {
        StringBuilder text = new StringBuilder();
        String last = "";
        char announced = 0;
        for (long written = 0; lines.peek() != null; written++) {
            String line = String.valueOf(lines.next());
            for (; written < lines.number() - 1; written++) text.append('\n');
            if (last.isEmpty() && line.trim().toLowerCase(Locale.ROOT).matches("sep=.?") && line.length() > 4) {
                announced = line.charAt(4);
                line = "";
            }
            if (text.length() + line.length() > MOST_CHARACTERS) {
                throw new TextFault(
                        lines.number(), "the table is past the limit of " + MOST_CHARACTERS + " characters");
            }
            text.append(line).append('\n');
            if (line.chars().anyMatch(Character::isDigit) || last.isEmpty()) last = line;
        }
        char separator = announced != 0 ? announced : separatorOf(last);
        return new Table(separator, split(text.toString(), separator));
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
                            cells.add(Limits.token(cell, 0, cell.length(), line).trim());
                        }
                    }
                    int written = cells.size();
                    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) cells.remove(cells.size() - 1);
                    if (!cells.isEmpty()) rows.add(new Row(line, cells, written - cells.size()));
                }
            } catch (UncheckedIOException malformed) {
                throw new TextFault(
                        parser.getCurrentLineNumber(), "a quoted cell is not closed, or has text after its quote");
            }
        }
        return rows;
    }
}
