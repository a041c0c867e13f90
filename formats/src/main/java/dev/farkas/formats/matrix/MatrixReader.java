package dev.farkas.formats.matrix;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.matrix.Table.Row;
import dev.farkas.formats.source.OpenText;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.number.RealVector;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a matrix of numbers from a table that may have titles above it, a header, and a label at the start of each row;
 * or in OR-Library's form, which is n and then n² numbers.
 */
public final class MatrixReader {
    private static final Pattern GAP = Pattern.compile("|[-–—x×∞]|n/?a|\\+?inf(inity)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern GAP_BELOW = Pattern.compile("[-−](inf(inity)?|∞)", Pattern.CASE_INSENSITIVE);

    private final boolean allowsGaps;
    private final Cells cellReader;
    private final Warnings warnings;
    private final RealVector.Builder values = RealVector.builder();

    private MatrixReader(char separator, Warnings warnings, boolean allowsGaps) {
        this.allowsGaps = allowsGaps;
        this.cellReader = new Cells(separator, warnings);
        this.warnings = warnings;
    }

    /** Reads a whole file. One that is known to be a table is never taken for OR-Library's form. */
    public static LabelledMatrix read(ModelText text) throws IOException {
        return read(text, false);
    }

    /** Reads a whole file in which a cell may be empty, a dash, x, NA or an infinity. Such an entry is infinite. */
    public static LabelledMatrix readWithGaps(ModelText text) throws IOException {
        return read(text, true);
    }

    private static LabelledMatrix read(ModelText text, boolean allowsGaps) throws IOException {
        boolean isTable = text.extension().equals(".csv");
        Table table = Table.read(OpenText.lines(text));
        MatrixReader reader = new MatrixReader(table.separator(), OpenText.warnings(text), allowsGaps);
        if (table.rows().isEmpty()) throw new TextFault("the table has no numbers");
        List<String> first = table.rows().get(0).cells();
        boolean counted = !isTable && first.size() == 1 && first.get(0).matches("[1-9]\\d{0,8}");

        return counted ? reader.readCounted(table.rows()) : reader.readLabelled(table.withoutMargin());
    }

    private LabelledMatrix readCounted(List<Row> rows) throws TextFault {
        int size = Integer.parseInt(rows.get(0).cells().get(0));
        for (Row row : rows.subList(1, rows.size())) {
            for (String cell : row.cells()) {
                for (String word : cell.split("\\s++", -1)) add(word, row.line());
            }
        }
        if (values.size() != (long) size * size) {
            throw new TextFault(
                    rows.get(0).line(),
                    "a matrix of order " + size + " needs " + (long) size * size + " numbers, and there are "
                            + values.size());
        }
        return new LabelledMatrix(numbered(size), numbered(size), values.build());
    }

    private LabelledMatrix readLabelled(List<Row> rows) throws TextFault {
        int start = 0;
        while (start < rows.size() && isHeading(rows.get(start).cells())) start++;
        if (start == rows.size()) throw new TextFault("the table has no row of numbers");
        Row above = start > 0 ? rows.get(start - 1) : new Row(0, List.of(), 0);
        List<Row> body = rows.subList(start, rows.size());
        if (allowsGaps) body = withLastGaps(body, above);
        int length = body.get(0).cells().size();
        boolean hasCorner = !above.cells().isEmpty() && above.cells().get(0).isEmpty();
        int labels = hasCorner
                        || body.stream()
                                .noneMatch(row -> Cells.isNumeric(row.cells().get(0)))
                ? 1
                : 0;
        if (allowsGaps && hasCorner) vetCorner(above, body);
        if (length == labels) throw new TextFault(body.get(0).line(), "the row has a label, but no numbers");

        boolean hasHeader = above.cells().size() > 1 || above.cells().size() == length - labels;
        for (Row title : rows.subList(0, hasHeader ? start - 1 : start)) {
            warnings.add(
                    "title",
                    title.line(),
                    quote(String.join(" ", title.cells())) + " is taken for a title, and skipped");
        }
        List<String> columnNames = hasHeader ? header(above, length, labels) : numbered(length - labels);
        Set<String> rowNames = new LinkedHashSet<>();
        for (Row row : body) {
            if (row.cells().size() != length) {
                throw new TextFault(
                        row.line(), "the row has " + row.cells().size() + " cells, but the first has " + length);
            }
            addName(rowNames, labels == 1 ? row.cells().get(0) : Integer.toString(rowNames.size() + 1), row.line());
            for (String cell : row.cells().subList(labels, length)) add(cell, row.line());
        }
        if (hasHeader && labels == 0 && body.size() > 1 && countsUp(firstColumn(body))) {
            warnings.once(
                    above.line(),
                    "the column " + quote(columnNames.get(0))
                            + " is read as numbers; if it only labels the rows, leave its heading empty");
        }
        if (!hasHeader
                && labels == 1
                && length > 2
                && body.get(0).cells().subList(1, length).equals(columnNames)) {
            warnings.once(
                    body.get(0).line(), "this row is read as numbers; if it is a header, leave its first cell empty");
        }
        return new LabelledMatrix(List.copyOf(rowNames), columnNames, values.build());
    }

    /** Gives rows back the empty cells at their ends, as far as the longest row reaches. */
    private static List<Row> withLastGaps(List<Row> body, Row above) {
        int length = Math.max(
                above.cells().size(),
                body.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        List<Row> whole = new ArrayList<>();
        for (Row row : body) {
            List<String> cells = new ArrayList<>(row.cells());
            cells.addAll(Collections.nCopies(Math.min(row.emptyAfter(), length - cells.size()), ""));
            whole.add(new Row(row.line(), new PackedCells(cells), 0));
        }
        return whole;
    }

    /** An empty first cell before numbers is a header's corner or a gap. Only numbers that count up settle it. */
    private void vetCorner(Row above, List<Row> body) throws TextFault {
        List<String> names = above.cells().subList(1, above.cells().size());
        if (names.stream().noneMatch(Cells::isNumeric)
                || body.stream().noneMatch(row -> Cells.isNumeric(row.cells().get(0)))) {
            return;
        }
        List<String> labels = firstColumn(body);
        if (body.stream().anyMatch(row -> row.cells().contains("")) && !(countsUp(names) && countsUp(labels))) {
            throw new TextFault(
                    above.line(),
                    "the empty first cell could be a header's corner or a forbidden pair;"
                            + " write x for each forbidden pair");
        }
        if (!countsUp(names) || !countsUp(labels)) {
            warnings.once(
                    above.line(), "this row is read as a header; if its first cell forbids a pair, write x there");
        }
    }

    private static List<String> firstColumn(List<Row> body) {
        return body.stream().map(row -> row.cells().get(0)).toList();
    }

    private static boolean countsUp(List<String> cells) {
        return cells.equals(numbered(cells.size()))
                || (cells.get(0).equals("0") && cells.subList(1, cells.size()).equals(numbered(cells.size() - 1)));
    }

    /** A title or a header has no numbers, unless its corner is empty: then they are the columns' names. */
    private boolean isHeading(List<String> cells) {
        if (cells.get(0).isEmpty()) return true;
        boolean allGaps = cells.size() > 1 && cells.stream().skip(1).allMatch(GAP.asMatchPredicate());
        return !(allowsGaps && allGaps) && cells.stream().noneMatch(Cells::isNumeric);
    }

    private List<String> header(Row row, int length, int labels) throws TextFault {
        int width = length - labels;
        if (row.cells().size() != width && row.cells().size() != length) {
            throw new TextFault(
                    row.line(), "the header has " + row.cells().size() + " cells, but the rows have " + length);
        }
        Set<String> names = new LinkedHashSet<>();
        for (String name :
                row.cells().subList(row.cells().size() - width, row.cells().size())) {
            addName(names, name, row.line());
        }
        return new ArrayList<>(names);
    }

    private void addName(Set<String> names, String name, long line) throws TextFault {
        cellReader.vetLabel(name, line);
        if (!names.add(name)) throw new TextFault(line, "the label " + quote(name) + " is used twice");
    }

    private void add(String cell, long line) throws TextFault {
        if (allowsGaps && (cell.isEmpty() || !Character.isDigit(cell.charAt(cell.length() - 1)))) {
            boolean below = GAP_BELOW.matcher(cell).matches();
            if (below || GAP.matcher(cell).matches()) {
                values.add(below ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
                return;
            }
        }
        cellReader.number(cell, line).appendTo(values);
    }

    private static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }
}
