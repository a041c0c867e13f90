package dev.farkas.experiments.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A figure in SVG. Its words stay text, and it needs no fonts or graphics on the machine that makes it. Series differ
 * in dashes and markers as well as in Okabe and Ito's colours, so they can be told apart in grey too.
 */
final class Chart {
    private static final List<String> COLOURS =
            List.of("#0072B2", "#D55E00", "#009E73", "#000000", "#CC79A7", "#E69F00", "#56B4E9");
    private static final List<String> DASHES = List.of("none", "7 3", "2 2.5", "9 3 2 3", "12 5");
    private static final List<String> MARKERS = List.of(
            "m-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0 -7,0z",
            "m-3,-3h6v6h-6z",
            "m0,-4.5l4,7.5h-8z",
            "m0,-4.5l4.5,4.5l-4.5,4.5l-4.5,-4.5z",
            "m0,4.5l4,-7.5h-8z",
            "m-3.5,-3.5l7,7m0,-7l-7,7");

    private static final int LEFT = 66;
    private static final int TOP = 36;
    private static final int BOTTOM = 48;
    private static final int LEGEND_LINE = 19;
    private static final int LONGEST_LABEL = 48;
    private static final int MARKERS_ON_A_CURVE = 6;

    /** A place in values. */
    record Point(double x, double y) {}

    private final String title;
    private final Axis across;
    private final Axis up;
    private final int width;
    private final int height;
    private final StringBuilder body = new StringBuilder();
    private int legendLines;
    private int longestLegend;

    /** The width and the height are those of the area inside the axes. */
    Chart(String title, Axis across, Axis up, int width, int height) {
        this.title = title;
        this.across = across;
        this.up = up;
        this.width = width;
        this.height = height;
        text(LEFT, 20, "font-weight=\"bold\" font-size=\"14\"", shortened(title, width / 7));
        double labelledUpTo = 0;
        for (double tick : across.ticks()) {
            path("M" + round(x(tick)) + "," + TOP + "v" + height, "stroke=\"#ddd\"");
            double halfWidth = 4.0 * Axis.label(tick).length();
            if (x(tick) - halfWidth < labelledUpTo) continue;
            labelledUpTo = x(tick) + halfWidth;
            text(x(tick), TOP + height + 17, "text-anchor=\"middle\"", Axis.label(tick));
        }
        for (double tick : up.ticks()) {
            path("M" + LEFT + "," + round(y(tick)) + "h" + width, "stroke=\"#ddd\"");
            text(LEFT - 6, y(tick) + 4, "text-anchor=\"end\"", Axis.label(tick));
        }
        path("M" + LEFT + "," + TOP + "h" + width + "v" + height + "h-" + width + "z", "stroke=\"#555\" fill=\"none\"");
        text(LEFT + width / 2.0, TOP + height + 38, "text-anchor=\"middle\"", shortened(across.title(), width / 6));
        text(
                -TOP - height / 2.0,
                14,
                "text-anchor=\"middle\" transform=\"rotate(-90)\"",
                shortened(up.title(), height / 6));
    }

    private double x(double value) {
        return LEFT + width * across.share(value);
    }

    private double y(double value) {
        return TOP + height * (1 - up.share(value));
    }

    private static String round(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Labels mostly differ at their ends, so the middle goes. */
    private static String shortened(String text, int most) {
        int[] characters = text.codePoints().toArray();
        if (characters.length <= most) return text;
        int end = 2 * most / 3;
        return new String(characters, 0, most - end - 1) + "…" + new String(characters, characters.length - end, end);
    }

    private void text(double x, double y, String style, String words) {
        body.append("<text x=\"" + round(x) + "\" y=\"" + round(y) + "\" " + style + ">" + Escapes.markup(words)
                + "</text>\n");
    }

    private void path(String outline, String style) {
        if (!outline.isEmpty()) body.append("<path d=\"" + outline + "\" " + style + "/>\n");
    }

    private static String ink(int series) {
        return "stroke=\"" + COLOURS.get(series % COLOURS.size()) + "\" ";
    }

    private static String pen(int series) {
        return ink(series) + "fill=\"none\" stroke-width=\"1.8\" stroke-dasharray=\""
                + DASHES.get(series % DASHES.size()) + "\"";
    }

    /** Draws a curve that is level from each point to the next, which must not fall, and goes on to the right edge. */
    void steps(int series, String label, List<Point> points) {
        double level = y(0);
        double[] levels = new double[width + 1];
        StringBuilder outline = new StringBuilder();
        for (int pixel = 0, next = 0; pixel <= width; pixel++) {
            double before = level;
            while (next < points.size() && x(points.get(next).x) <= LEFT + pixel + 1e-6) {
                level = y(points.get(next++).y);
            }
            levels[pixel] = level;
            if (pixel == 0) outline.append("M" + LEFT + "," + round(level));
            if (pixel > 0 && level != before) outline.append("H" + (LEFT + pixel) + "V" + round(level));
        }
        path(outline + "H" + (LEFT + width), pen(series));
        StringBuilder markers = new StringBuilder();
        for (int k = 0; k < MARKERS_ON_A_CURVE; k++) {
            int pixel = (int)
                    (width * (k + (0.2 + series * 0.382) % 1) / MARKERS_ON_A_CURVE); // out of step with the others
            markers.append(marker(series, LEFT + pixel, levels[pixel]));
        }
        finish(series, label, markers.toString());
    }

    /** Draws a line through some points, with a marker at each if they are few. */
    void line(int series, String label, List<Point> points) {
        String outline = points.stream()
                .map(point -> round(x(point.x)) + "," + round(y(point.y)))
                .collect(Collectors.joining("L"));
        if (points.size() > 1) path("M" + outline, pen(series));
        int every = points.size() / 25 + 1;
        finish(
                series,
                label,
                IntStream.range(0, points.size())
                        .filter(k -> k % every == 0)
                        .mapToObj(k -> marker(series, x(points.get(k).x), y(points.get(k).y)))
                        .collect(Collectors.joining()));
    }

    /** Draws markers, but only one of those that would cover each other. */
    void scatter(int series, List<Point> points) {
        String markers = points.stream()
                .map(point -> marker(series, Math.rint(x(point.x) / 2) * 2, Math.rint(y(point.y) / 2) * 2))
                .distinct()
                .collect(Collectors.joining());
        path(markers, ink(series) + "fill=\"none\" stroke-width=\"1.2\"");
    }

    void diagonal() {
        path(
                "M" + LEFT + "," + (TOP + height) + "l" + width + ",-" + height,
                "stroke=\"#555\" stroke-dasharray=\"4 3\"");
    }

    private static String marker(int series, double x, double y) {
        return "M" + round(x) + "," + round(y) + MARKERS.get(series % MARKERS.size());
    }

    private void finish(int series, String label, String markers) {
        int left = LEFT + width + 16;
        int top = TOP + 8 + LEGEND_LINE * legendLines++;
        String shown = shortened(label, LONGEST_LABEL);
        longestLegend = Math.max(longestLegend, shown.length());
        path("M" + left + "," + top + "h44", pen(series));
        path(markers + marker(series, left + 22, top), ink(series) + "fill=\"white\" stroke-width=\"1.4\"");
        text(left + 50, top + 4, "", shown);
    }

    String svg() {
        int wide = LEFT + width + 20 + (legendLines == 0 ? 0 : 54 + (int) (7.2 * longestLegend));
        int high = TOP + Math.max(height + BOTTOM, LEGEND_LINE * legendLines + 10);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + wide + "\" height=\"" + high + "\" viewBox=\"0 0 "
                + wide
                + " " + high + "\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"12\">\n<title>"
                + Escapes.markup(title) + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n" + body
                + "</svg>\n";
    }
}
