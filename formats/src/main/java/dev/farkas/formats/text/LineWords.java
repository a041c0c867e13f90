package dev.farkas.formats.text;

/** The words of one of the {@link Lines}, cut off one at a time so that a long line is never held twice. */
public final class LineWords {
    private String line = "";
    private int at;

    /** Starts on a line. */
    public void start(String text) {
        line = text;
        at = 0;
    }

    /** Moves to the next word, and tells whether there is one. */
    public boolean hasNext() {
        while (at < line.length() && line.charAt(at) <= ' ') at++;
        return at < line.length();
    }

    /** Tells whether there is a next word, and it starts with a character. */
    public boolean nextStartsWith(char character) {
        return hasNext() && line.charAt(at) == character;
    }

    /** Tells whether nothing has been passed yet, not even an indent. */
    public boolean atMargin() {
        return at == 0;
    }

    /** Takes the next word, which is empty if there is none. */
    public String next() {
        hasNext();
        int start = at;
        while (at < line.length() && line.charAt(at) > ' ') at++;
        return line.substring(start, at);
    }
}
