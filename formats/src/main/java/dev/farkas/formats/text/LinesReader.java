package dev.farkas.formats.text;

import java.io.IOException;
import java.io.Reader;

/** Offers {@link Lines} to a library that wants a {@link Reader}, with every line at its own number. */
public final class LinesReader extends Reader {
    private final Lines lines;
    private String text = "";
    private int at;
    private long lineEnds;

    /** Starts at the next line. */
    public LinesReader(Lines lines) {
        this.lines = lines;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (length == 0) return 0;
        while (at == text.length()) {
            String next = lines.next();
            if (next == null) return -1;
            text = next;
            at = 0;
        }
        // Empty lines, and those skipped before this reader began, are owed their ends.
        if (lineEnds < lines.number() - 1) {
            lineEnds++;
            target[offset] = '\n';
            return 1;
        }
        int count = Math.min(length, text.length() - at);
        text.getChars(at, at + count, target, offset);
        at += count;
        return count;
    }

    @Override
    public void close() {}
}
