package dev.farkas.formats.matrix;

import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.matrix.Table.Row;
import dev.farkas.formats.source.OpenText;
import dev.farkas.formats.text.Excerpt;
import dev.farkas.formats.text.TextFault;
import dev.farkas.formats.text.Warnings;
import dev.farkas.knapsack.Knapsack;
import dev.farkas.number.Rational;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a knapsack from a table of name, value, weight and perhaps count, in the order that a header gives; or in
 * Pisinger's form, which is n and the capacity, n lines of value and weight, and perhaps a solution.
 */
public final class ItemReader {
    /** The columns in their usual order, with their headings, which a unit in brackets may follow. */
    private enum Column {
        NAME("names?|items?|id|label|object|product"),
        VALUE("values?|profits?|price|benefit|worth|utility"),
        WEIGHT("weights?|size|mass|volume"),
        COUNT("counts?|copies|quantity|qty|limit|bound|available|stock|max");

        final Pattern heading;

        Column(String words) {
            heading = Pattern.compile("(" + words + ")(\\s*+[(\\[].*)?", Pattern.CASE_INSENSITIVE);
        }

        boolean isHeadedBy(String cell) {
            return heading.matcher(cell.replaceFirst("(?i)^item[ _]", "")).matches();
        }
    }

    private static final List<Column> USUAL = List.of(Column.values());
    private static final Pattern UNLIMITED =
            Pattern.compile("unlimited|unbounded|\\+?inf(inity)?|∞", Pattern.CASE_INSENSITIVE);
    private static final Pattern WHOLE = Pattern.compile("\\+?\\d{1,18}([.,]0{1,2})?");

    private final Knapsack.Builder items = Knapsack.builder();
    private final Cells cellReader;
    private final Warnings warnings;
    private final long usualCopies;

    private ItemReader(char separator, Warnings warnings, long usualCopies) {
        cellReader = new Cells(separator, warnings);
        this.warnings = warnings;
        this.usualCopies = usualCopies;
    }

    /**
     * Reads a whole file.
     *
     * @param capacity replaces the file's; a table has none, and so needs it
     * @param copies the count of each item for which the file has none
     */
    public static Knapsack read(ModelText text, @Nullable Rational capacity, long copies) throws IOException {
        Table table = Table.read(OpenText.lines(text));
        List<Row> rows = table.withoutMargin();
        if (rows.isEmpty()) throw new TextFault("the table has no items");
        ItemReader reader = new ItemReader(table.separator(), OpenText.warnings(text), copies);
        List<String> first = words(rows.get(0));
        if (first.size() <= 2 && first.stream().allMatch(Cells::isNumeric)) {
            if (text.extension().equals(".csv") && capacity != null) {
                throw new TextFault(rows.get(0).line(), "a table with no names needs the header 'value,weight'");
            }
            Rational stated = reader.readCounted(rows);
            return reader.items.build(capacity == null ? stated : capacity);
        }
        reader.readTable(rows);
        if (capacity == null) throw new UsageException("a table of items needs a capacity, as in --param capacity=50");
        return reader.items.build(capacity);
    }

    /** Returns the number of copies that a word stands for, if it is a count. */
    public static OptionalLong copies(String word) {
        if (UNLIMITED.matcher(word).matches()) return OptionalLong.of(Knapsack.UNLIMITED);
        return WHOLE.matcher(word).matches()
                ? OptionalLong.of(Long.parseLong(word.replaceFirst("[.,].*", "")))
                : OptionalLong.empty();
    }

    private static List<String> words(Row row) {
        return row.cells().stream()
                .flatMap(cell -> Stream.of(cell.split("\\s++", -1)))
                .toList();
    }

    /** Returns the capacity. */
    private Rational readCounted(List<Row> rows) throws TextFault {
        List<String> head = pair(rows.get(0), "the number of items and the capacity");
        long line = rows.get(0).line();
        if (!head.get(0).matches("\\d{1,9}")) throw TextFault.expected(line, "the number of items", head.get(0));
        int count = Integer.parseInt(head.get(0));
        Rational capacity = cellReader.number(head.get(1), line).exact();
        if (capacity.signum() < 0) throw new TextFault(line, "the capacity cannot be negative");
        if (rows.size() <= count) {
            throw new TextFault(line, count + " items are declared, but the file stops after " + (rows.size() - 1));
        }
        for (int k = 1; k <= count; k++) {
            List<String> item = pair(rows.get(k), "a value and a weight");
            add(Integer.toString(k), item.get(0), item.get(1), "", rows.get(k).line());
        }
        List<String> rest = rows.stream()
                .skip(count + 1L)
                .flatMap(row -> words(row).stream())
                .toList();
        if (!rest.isEmpty() && (rest.size() != count || !rest.stream().allMatch(word -> word.matches("[01]")))) {
            throw new TextFault(
                    rows.get(count + 1).line(), "only a 0 or 1 for each may follow the " + count + " items");
        }
        return capacity;
    }

    private static List<String> pair(Row row, String what) throws TextFault {
        List<String> words = words(row);
        if (words.size() != 2) throw TextFault.expected(row.line(), what, String.join(" ", words));
        return words;
    }

    private void readTable(List<Row> rows) throws TextFault {
        int start = 0;
        for (boolean headed = false; !headed && start < rows.size() && isHeading(rows.get(start)); start++) {
            List<String> cells = rows.get(start).cells();
            headed = Stream.of(Column.VALUE, Column.WEIGHT)
                    .allMatch(column -> cells.stream().anyMatch(column::isHeadedBy));
        }
        if (start == rows.size()) throw new TextFault("the table has no items");
        Row header = start > 0 && rows.get(start - 1).cells().size() > 1 ? rows.get(start - 1) : null;
        for (Row title : rows.subList(0, header == null ? start : start - 1)) {
            String words = Excerpt.quote(String.join(" ", title.cells()));
            warnings.add("title", title.line(), words + " is taken for a title, and skipped");
        }
        int[] places = header == null ? new int[] {0, 1, 2, 3} : places(header);
        int width = header == null ? places.length : header.cells().size();
        for (int k = start; k < rows.size(); k++) {
            Row row = rows.get(k);
            if (row.cells().size() > width) {
                throw new TextFault(row.line(), "the row has " + row.cells().size() + " cells, but the table " + width);
            }
            List<String> cells = Arrays.stream(places)
                    .mapToObj(place -> place >= 0 && place < row.cells().size()
                            ? row.cells().get(place)
                            : "")
                    .toList();
            if (cells.get(1).isEmpty() || cells.get(2).isEmpty()) {
                throw TextFault.expected(row.line(), "a name, a value and a weight", String.join(" ", row.cells()));
            }
            String name = places[0] < 0 ? Integer.toString(k - start + 1) : cells.get(0);
            cellReader.vetLabel(name, row.line());
            add(name, cells.get(1), cells.get(2), cells.get(3), row.line());
        }
    }

    private static boolean isHeading(Row row) {
        return row.cells().stream().noneMatch(Cells::isNumeric);
    }

    /** Returns where each column is, or -1. Headings that are not known must be in the usual order. */
    private int[] places(Row header) throws TextFault {
        List<String> cells = header.cells();
        int[] places = {-1, -1, -1, -1};
        List<Integer> unknown = new ArrayList<>();
        for (int place = 0; place < cells.size(); place++) {
            String cell = cells.get(place);
            Optional<Column> column =
                    USUAL.stream().filter(known -> known.isHeadedBy(cell)).findFirst();
            if (column.isEmpty()) {
                unknown.add(place);
            } else if (places[USUAL.indexOf(column.get())] < 0) {
                places[USUAL.indexOf(column.get())] = place;
            } else if (column.get() == Column.NAME) {
                unknown.add(place);
            } else {
                throw new TextFault(header.line(), "two columns could be the " + lowerCase(column.get()));
            }
        }
        boolean named = places[1] >= 0 && places[2] >= 0;
        for (int place : unknown) {
            boolean usual = place < places.length && places[place] < 0 && (place == 0 || !named);
            if (usual) places[place] = place;
            if (usual && place == 0) continue;
            String use = usual ? "taken for the " + lowerCase(USUAL.get(place)) : "skipped";
            warnings.add(
                    "column " + place, header.line(), "the column " + Excerpt.quote(cells.get(place)) + " is " + use);
        }
        if (places[1] < 0 || places[2] < 0) {
            throw TextFault.expected(header.line(), "a header with 'value' and 'weight'", String.join(" ", cells));
        }
        return places;
    }

    private static String lowerCase(Column column) {
        return column.name().toLowerCase(Locale.ROOT);
    }

    private void add(String name, String value, String weight, String count, long line) throws TextFault {
        long copies = count.isEmpty()
                ? usualCopies
                : copies(count).orElseThrow(() -> TextFault.expected(line, "a whole count or 'unlimited'", count));
        try {
            items.add(
                    name,
                    cellReader.number(value, line).exact(),
                    cellReader.number(weight, line).exact(),
                    copies);
        } catch (IllegalArgumentException refused) {
            throw new TextFault(line, "item " + Excerpt.quote(name) + ": " + refused.getMessage());
        }
    }
}
