package dev.farkas.cli;

import java.io.PrintWriter;
import java.util.Locale;

/**
 * Results go to standard output, and all else to standard error. Any line may hold a name from a user's file, so each
 * is made {@linkplain #harmless harmless} here.
 */
record Terminal(PrintWriter out, PrintWriter err) {
    /** Prints a line of a result. */
    void print(String line) {
        out.println(harmless(line));
    }

    /** Prints a line of a result that has a label. */
    void print(String label, String value) {
        print(String.format(Locale.ROOT, "%-10s %s", label, value));
    }

    /** Prints a line of progress. */
    void note(String line) {
        out.flush();
        err.println(harmless(line));
        err.flush();
    }

    void warn(String message) {
        note("warning: " + message);
    }

    void error(String message) {
        note("error: " + message);
    }

    /** Prints an error that may quote a compiler. Later lines are indented, so none can pass for a message itself. */
    void errorOfLines(String message) {
        // The compiler places its caret as though a tab were eight columns.
        String[] lines = message.replace("\t", " ".repeat(8)).split("\\r?\\n", -1);
        error(lines[0]);
        for (int k = 1; k < lines.length; k++) note("  " + lines[k]);
    }

    /** Spells out the characters that a terminal would obey or hide, such as escapes and changes of direction. */
    static String harmless(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            if (Character.isISOControl(character) || Character.getType(character) == Character.FORMAT) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", character));
            } else {
                shown.appendCodePoint(character);
            }
        });
        return shown.toString();
    }
}
