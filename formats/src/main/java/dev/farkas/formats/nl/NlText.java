package dev.farkas.formats.nl;

import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.source.OpenText;
import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.Real;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of an AMPL file as words, without comments. */
final class NlText {
    private static final Pattern BLANKS = Pattern.compile("[\\x00- ]+");

    /** More than any line needs. The rest of a longer one stays in one piece. */
    private static final int MOST_WORDS = 16;

    private final ModelText text;
    private String[] words = {};

    NlText(ModelText text) {
        this.text = text;
    }

    /** Moves to the next line that has a word, if there is one. */
    boolean advance() throws IOException {
        for (String line = text.nextLine(); line != null; line = text.nextLine()) {
            int comment = line.indexOf('#');
            String content = (comment < 0 ? line : line.substring(0, comment)).trim();
            if (content.isEmpty()) continue;
            words = BLANKS.split(content, MOST_WORDS);
            OpenText.lines(text).warnIfUnended();
            return true;
        }
        return false;
    }

    /** Moves to a line that must be there. */
    NlText next() throws IOException {
        if (!advance()) throw fault("the file ends in the middle of a segment, so it may be cut short");
        return this;
    }

    /** Takes the letter off the line's first word. */
    char takeLetter() {
        char letter = words[0].charAt(0);
        words[0] = words[0].substring(1);
        if (words[0].isEmpty()) words = Arrays.copyOfRange(words, 1, words.length);
        return letter;
    }

    boolean has(String word) {
        return List.of(words).contains(word);
    }

    private String word(int place) throws IOException {
        if (place >= words.length) throw text.expected("one more number", String.join(" ", words));
        return words[place];
    }

    /** Returns a whole number from 0 to just below a limit. */
    int index(int place, long limit) throws IOException {
        String word = word(place);
        boolean digits = word.length() <= 9 && word.chars().allMatch(c -> c >= '0' && c <= '9');
        if (digits && Integer.parseInt(word) < limit) return Integer.parseInt(word);
        throw text.expected("a whole number below " + Math.min(limit, 1_000_000_000), word);
    }

    int count(int place) throws IOException {
        return index(place, Integer.MAX_VALUE);
    }

    /** Returns the counts on the line, with zeros for the last ones if it leaves them out. */
    int[] counts(int least, int most) throws IOException {
        int[] counts = new int[most];
        for (int k = 0; k < most && (k < least || k < words.length); k++) counts[k] = count(k);
        return counts;
    }

    Real number(int place) throws IOException {
        return NumberParser.parseFinite(word(place), OpenText.lines(text).number());
    }

    Real bound(int place) throws IOException {
        return NumberParser.parse(word(place), OpenText.lines(text).number()).asBound();
    }

    IOException fault(String cause) {
        return text.fault(cause);
    }
}
