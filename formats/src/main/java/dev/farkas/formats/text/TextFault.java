package dev.farkas.formats.text;

import java.io.IOException;

/** What is wrong with a text, and where. Readers and writers know no file, so their caller adds its name. */
public final class TextFault extends IOException {
    private static final long serialVersionUID = 1;

    private final long line;

    /** Creates one for a line, counted from 1. */
    public TextFault(long line, String cause) {
        super(cause);
        this.line = line;
    }

    /** Creates one for the text as a whole. */
    public TextFault(String cause) {
        this(0, cause);
    }

    /** Creates one that sets what was expected against the offending text. */
    public static TextFault expected(long line, String what, String found) {
        return new TextFault(line, "expected " + what + ", but found " + Excerpt.quote(found));
    }

    /** Returns the line, or 0 if the fault has none. */
    public long line() {
        return line;
    }
}
