package dev.farkas.formats.svg;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Spells shapes as SVG. A style is a string of attributes, and is never a user's; every text is escaped here. */
final class Canvas {
    static final String INK = "#1f2328";
    static final String FAINT_INK = "#59636e";

    private final StringBuilder body = new StringBuilder();

    static String stroke(String colour, double width) {
        return "stroke=\"" + colour + "\" stroke-width=\"" + number(width) + "\" ";
    }

    static String fill(String colour) {
        return "fill=\"" + colour + "\" ";
    }

    static String opacity(double share) {
        return "opacity=\"" + number(share) + "\" ";
    }

    static String dashed(int dash, int gap) {
        return "stroke-dasharray=\"" + dash + " " + gap + "\" ";
    }

    static String anchor(String where) {
        return "text-anchor=\"" + where + "\" ";
    }

    /** Estimates the width of a text from above, since the reader's font is not known. */
    static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(Canvas::width).sum();
    }

    private static double width(int character) {
        if (character >= 0x1100 && Character.getType(character) != Character.MATH_SYMBOL) return 1.05;
        if ("mwMW@%".indexOf(character) >= 0) return 0.95;
        if (" .,:;()/'fijlrt".indexOf(character) >= 0) return 0.36;
        return Character.isUpperCase(character) ? 0.74 : 0.6;
    }

    /** Returns a text that fits a width, without its middle if need be: a formula's two ends say the most. */
    static String shortened(String text, double size, double room) {
        if (width(text, size) <= room) return text;
        int[] characters = text.codePoints().toArray();
        for (int kept = (int) Math.min(characters.length / 2.0, 2 * room / size); ; kept--) {
            String cut = new String(characters, 0, kept) + "…" + new String(characters, characters.length - kept, kept);
            if (kept == 0 || width(cut, size) <= room) return cut;
        }
    }

    void line(Segment segment, String style) {
        body.append("<polyline points=\"" + points(List.of(segment.from(), segment.to())) + "\" " + style + "/>\n");
    }

    void curve(List<Pixel> pixels, String style) {
        body.append("<polyline points=\"" + points(pixels) + "\" " + fill("none") + style + "/>\n");
    }

    void polygon(List<Pixel> corners, String style) {
        body.append("<polygon points=\"" + points(corners) + "\" " + style + "/>\n");
    }

    void dot(Pixel centre, double radius, String style) {
        body.append("<circle cx=\"" + number(centre.x()) + "\" cy=\"" + number(centre.y()) + "\" r=\"" + number(radius)
                + "\" " + style + "/>\n");
    }

    void arrow(Segment shaft, String colour, double width) {
        Pixel way = shaft.direction();
        double head = Math.min(4 * width + 2, shaft.length());
        Pixel base = shaft.to().plus(-head, way);
        line(new Segment(shaft.from(), base), stroke(colour, width));
        polygon(
                List.of(shaft.to(), base.plus(0.42 * head, way.left()), base.plus(-0.42 * head, way.left())),
                fill(colour));
    }

    /** Writes a text whose middle height is at a place, turned clockwise by some degrees. */
    void text(String text, Pixel place, double degrees, double size, String style) {
        String turn = degrees == 0 ? "" : " rotate(" + number(degrees) + ")";
        body.append("<text transform=\"translate(" + points(List.of(place)) + ")" + turn + "\" y=\""
                + number(0.35 * size) + "\" font-size=\"" + number(size) + "\" " + style + ">" + escaped(text)
                + "</text>\n");
    }

    /** Draws with all that falls outside a polygon cut off. A picture may do so once. */
    void clipped(List<Pixel> corners, Runnable drawing) {
        body.append("<clipPath id=\"frame\"><polygon points=\"" + points(corners) + "\"/></clipPath>\n");
        body.append("<g clip-path=\"url(#frame)\">\n");
        drawing.run();
        body.append("</g>\n");
    }

    /** Returns the document. It has its own white card, so that it reads the same on a dark page. */
    String document(int width, int height, String title, String description) {
        String size = "width=\"" + width + "\" height=\"" + height + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" " + size + " viewBox=\"0 0 " + width + " " + height
                + "\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\">\n"
                + "<title>" + escaped(title) + "</title>\n<desc>" + escaped(description) + "</desc>\n"
                + "<rect " + size + " rx=\"8\" fill=\"white\"/>\n" + body + "</svg>\n";
    }

    private static String points(List<Pixel> pixels) {
        return pixels.stream()
                .map(pixel -> number(pixel.x()) + "," + number(pixel.y()))
                .collect(joining(" "));
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Escapes markup, and replaces the characters that XML cannot hold or that would reorder the text around them. */
    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\ufffd")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
