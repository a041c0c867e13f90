package dev.farkas.experiments.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table for a spreadsheet, or for a paper. */
final class TableFiles {
    private TableFiles() {}

    /** Numbers keep all their digits. */
    static void csv(Table table, Writer out) throws IOException {
        CSVPrinter printer = new CSVPrinter(out, CSVFormat.RFC4180);
        printer.printRecord(table.headings());
        for (List<Object> row : table.rows()) {
            printer.printRecord(
                    row.stream().map(cell -> cell instanceof String text ? Escapes.spreadsheet(text) : inFull(cell)));
        }
        printer.flush();
    }

    static String inFull(Object number) {
        if (!(number instanceof Double value)) return number.toString();
        if (!Double.isFinite(value)) return "";
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString(value.longValue())
                : value.toString();
    }

    /** Writes a {@code tabular} that needs no package. */
    static void latex(Table table, Writer out) throws IOException {
        String columns = IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.isNumeric(column) ? "r" : "l")
                .collect(Collectors.joining());
        out.write("% " + table.note() + "\n\\begin{tabular}{" + columns + "}\n\\hline\n");
        out.write(line(table.headings()) + "\\hline\n");
        for (List<Object> row : table.rows()) out.write(line(row));
        out.write("\\hline\n\\end{tabular}\n");
    }

    private static String line(List<?> cells) {
        return cells.stream()
                .map(cell -> cell instanceof String text ? Escapes.latex(text) : Table.shown(cell))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }
}
