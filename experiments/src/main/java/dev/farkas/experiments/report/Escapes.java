package dev.farkas.experiments.report;

import java.util.regex.Pattern;

/** Keeps a user's text text, in each language that a report is written in. */
final class Escapes {
    /** Characters that a document cannot hold, or that would reorder the text around them. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{2028}\\x{2029}\\x{FFFE}\\x{FFFF}]");

    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠].*", Pattern.DOTALL);

    private Escapes() {}

    static String printable(String text) {
        return UNSAFE.matcher(text).replaceAll(" ");
    }

    /** For HTML and SVG. */
    static String markup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A spreadsheet would run a cell that starts like a formula, unless an apostrophe comes first. */
    static String spreadsheet(String text) {
        return FORMULA.matcher(printable(text)).matches() ? "'" + printable(text) : printable(text);
    }

    static String latex(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char character : printable(text).toCharArray()) {
            escaped.append(
                    switch (character) {
                        case '\\' -> "\\textbackslash{}";
                        case '~' -> "\\textasciitilde{}";
                        case '^' -> "\\textasciicircum{}";
                        case '<' -> "\\textless{}";
                        case '>' -> "\\textgreater{}";
                        case '|' -> "\\textbar{}";
                        case '&', '%', '$', '#', '_', '{', '}' -> "\\" + character;
                        case '[', ']', '*', '-', '`', '\'' -> "{" + character + "}"; // no argument of \\, no ligature
                        default -> String.valueOf(character);
                    });
        }
        return escaped.toString();
    }
}
