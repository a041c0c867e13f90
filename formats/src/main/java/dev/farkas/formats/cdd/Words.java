package dev.farkas.formats.cdd;

import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.LineWords;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.TextFault;
import java.io.IOException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of a cdd or lrs file, without its comments. A row may span lines, so line ends are only white space. */
final class Words {
    /** The sizes as lrs writes them before it knows the number of rows. They start as a comment does. */
    private static final Pattern OPEN_SIZES = Pattern.compile("(?i)\\*{3,}\\s+\\d+\\s+(integer|rational|real)");

    private final Lines lines;
    private final LineWords words = new LineWords();
    private boolean atOpenSizes;

    Words(Lines lines) {
        this.lines = lines;
    }

    long line() {
        return lines.number();
    }

    /** Returns the next word, or null after the last. */
    @Nullable
    String next() throws IOException {
        while (!hasMoreOnLine()) {
            String line = lines.next();
            if (line == null) return null;
            words.start(line);
            atOpenSizes =
                    words.nextStartsWith('*') && OPEN_SIZES.matcher(line.trim()).matches();
        }
        atOpenSizes = false;
        return Limits.token(words.next(), line());
    }

    /** Returns the next word in lower case, or null after the last. */
    @Nullable
    String nextKeyword() throws IOException {
        String word = next();
        return word == null ? null : word.toLowerCase(Locale.ROOT);
    }

    /** Returns the next word, which must be there. */
    String require(String what) throws IOException {
        String word = next();
        if (word == null) throw new TextFault(line(), "expected " + what + ", but the file ends");
        return word;
    }

    /** Reads a whole number from 0. */
    int count(String what) throws IOException {
        return count(require(what), what);
    }

    int count(String word, String what) throws TextFault {
        if (!word.matches("[0-9]{1,9}")) throw TextFault.expected(line(), what, word);
        return Integer.parseInt(word);
    }

    /** Tells whether the line goes on, other than with a comment. */
    boolean hasMoreOnLine() {
        return words.hasNext() && (atOpenSizes || !(words.nextStartsWith('*') || words.nextStartsWith('#')));
    }

    boolean hasNumberNext() {
        return "0123456789".chars().anyMatch(digit -> words.nextStartsWith((char) digit));
    }

    void skipLine() {
        words.start("");
    }
}
