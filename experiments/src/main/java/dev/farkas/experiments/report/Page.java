package dev.farkas.experiments.report;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.farkas.experiments.plan.Digests;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the one HTML file. It loads nothing, and its policy lets no script run but its own. */
final class Page {
    /** Longer tables are cut short here, and are whole in their CSV files. The script pages through all runs. */
    private static final int MOST_ROWS = 200;

    private final Writer out;
    private final String script = resource("report.js");

    Page(Writer out) {
        this.out = out;
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    void begin(String title, List<String> facts) throws IOException {
        String hash = Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Digests.of(script)));
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\""
                + " content=\"default-src 'none'; style-src 'unsafe-inline';"
                + " script-src 'sha256-" + hash + "'\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", title);
        out.write("<style>\n" + resource("report.css") + "</style>\n");
        element("h1", title);
        for (String fact : facts) element("p", fact);
    }

    private void element(String tag, String text) throws IOException {
        out.write("<" + tag + ">" + Escapes.markup(text) + "</" + tag + ">\n");
    }

    void table(Table table) throws IOException {
        out.write("<section id=\"" + table.name() + "\">\n");
        element("h2", table.title());
        element("p", table.note());
        rows(table, Table::shown);
        if (table.rows().size() > MOST_ROWS) {
            element("p", "All " + table.rows().size() + " rows are in tables/" + table.name() + ".csv.");
        }
        out.write("</section>\n");
    }

    private void rows(Table table, Function<Object, String> spelling) throws IOException {
        List<String> styles = IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.isNumeric(column) ? " class=\"number\">" : ">")
                .toList();
        out.write("<div class=\"scroll\"><table>\n<thead><tr>");
        for (int k = 0; k < styles.size(); k++) {
            out.write("<th" + styles.get(k) + Escapes.markup(table.headings().get(k)) + "</th>");
        }
        out.write("</tr></thead>\n<tbody>\n");
        for (List<Object> row : table.rows().subList(0, Math.min(table.rows().size(), MOST_ROWS))) {
            out.write("<tr>");
            for (int k = 0; k < row.size(); k++) {
                out.write("<td" + styles.get(k) + Escapes.markup(spelling.apply(row.get(k))) + "</td>");
            }
            out.write("</tr>\n");
        }
        out.write("</tbody>\n</table></div>\n");
    }

    void figures(Figures.Group group) throws IOException {
        out.write("<section>\n");
        element("h2", group.title());
        element("p", group.note());
        for (Figures.Figure figure : group.figures()) out.write(figure.svg());
        out.write("</section>\n");
    }

    /** Ends the page with the runs: the first as a table, and all as data for the script. */
    void end(Table runs) throws IOException {
        out.write("<section id=\"runs\">\n");
        element("h2", runs.title());
        out.write("<noscript><p>Without scripts only the first runs show. All are in tables/runs.csv.</p></noscript>\n"
                + "<p id=\"controls\" hidden><input type=\"search\" placeholder=\"Filter\" aria-label=\"Filter\">"
                + " <button>Previous</button> <button>Next</button> <output></output></p>\n");
        rows(runs, TableFiles::inFull);
        out.write("</section>\n<script type=\"application/json\" id=\"data\">[");
        String separator = "\n";
        for (List<Object> row : runs.rows()) {
            out.write(separator + row.stream().map(Page::json).collect(Collectors.joining(",", "[", "]")));
            separator = ",\n";
        }
        out.write("]</script>\n<script>" + script + "</script>\n</html>\n");
    }

    private static String json(Object cell) {
        if (cell instanceof String text) {
            return TextNode.valueOf(Escapes.printable(text)).toString().replace("<", "\\u003c");
        }
        return TableFiles.inFull(cell).isEmpty() ? "null" : TableFiles.inFull(cell);
    }
}
