package dev.farkas.formats.vipr;

import dev.farkas.formats.text.Limits;
import dev.farkas.formats.text.LineWords;
import dev.farkas.formats.text.Lines;
import dev.farkas.formats.text.NumberParser;
import dev.farkas.formats.text.TextFault;
import dev.farkas.number.Rational;
import java.io.IOException;

/** The words of a VIPR file. A line that starts with % is a comment. */
final class Tokens {
    /** A long holds any number of this many digits. */
    private static final int SHORT = 18;

    private final Lines lines;
    private final LineWords words = new LineWords();

    Tokens(Lines lines) {
        this.lines = lines;
    }

    long line() {
        return lines.number();
    }

    /** Moves to the next word, and tells whether there is one. Only a name may start with % after an indent. */
    boolean hasNext(boolean isName) throws IOException {
        while (!words.hasNext() || (words.nextStartsWith('%') && (!isName || words.atMargin()))) {
            String next = lines.next();
            if (next == null) return false;
            words.start(next);
        }
        return true;
    }

    String word(String what) throws IOException {
        return take(what, false);
    }

    String variableName() throws IOException {
        return take("the name of a variable", true);
    }

    private String take(String what, boolean isName) throws IOException {
        if (!hasNext(isName)) throw new TextFault(line(), "the proof stops short; expected " + what);
        String word = words.next();
        if (word.length() > Limits.EXACT_VALUE_LENGTH) {
            throw new TextFault(line(), "a word is past the limit of " + Limits.EXACT_VALUE_LENGTH + " characters");
        }
        return word;
    }

    void expect(String keyword) throws IOException {
        choice(keyword);
    }

    /** Reads one of some keywords, in any letter case, and returns its place among them. */
    int choice(String... keywords) throws IOException {
        String word = word(keywords.length == 1 ? keywords[0] : "a keyword");
        for (int k = 0; k < keywords.length; k++) {
            if (keywords[k].equalsIgnoreCase(word)) return k;
        }
        throw TextFault.expected(line(), String.join(" or ", keywords), word);
    }

    /** Reads a whole number from 0 up to, but not including, a limit. */
    int below(int limit, String what) throws IOException {
        return below(word(what), limit, what);
    }

    int below(String word, int limit, String what) throws TextFault {
        long value = digits(word, 0, word.length());
        if (value >= 0 && value < limit) return (int) value;
        throw TextFault.expected(line(), limit == Integer.MAX_VALUE ? what : what + " below " + limit, word);
    }

    int count() throws IOException {
        return below(Integer.MAX_VALUE, "a count");
    }

    Rational number() throws IOException {
        return number(word("a number"));
    }

    Rational number(String word) throws TextFault {
        int start = word.charAt(0) == '-' ? 1 : 0;
        int slash = word.indexOf('/');
        long numerator = digits(word, start, slash < 0 ? word.length() : slash);
        long denominator = slash < 0 ? 1 : digits(word, slash + 1, word.length());
        if (numerator >= 0 && denominator > 0) return Rational.of(start == 1 ? -numerator : numerator, denominator);
        try {
            return Rational.parse(word);
        } catch (NumberFormatException | ArithmeticException notANumber) {
            if (word.indexOf(',') >= 0) throw NumberParser.notANumber(word, line());
            throw TextFault.expected(line(), "a number, with an exponent of at most " + Rational.MAX_EXPONENT, word);
        }
    }

    /** Returns the value of a short run of digits, or -1 for anything else. */
    private static long digits(String word, int start, int end) {
        if (end <= start || end - start > SHORT) return -1;
        long value = 0;
        for (int k = start; k < end; k++) {
            int digit = word.charAt(k) - '0';
            if (digit < 0 || digit > 9) return -1;
            value = 10 * value + digit;
        }
        return value;
    }
}
