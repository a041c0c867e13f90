package dev.farkas.formats.lp;

import dev.farkas.formats.text.TextFault;

/** A word, number or sign of an LP file, with its line. */
record Token(Kind kind, String text, long line) {
    /** What a token is. Whether a word is a keyword or a name depends on its neighbours. */
    enum Kind {
        WORD,
        NUMBER,
        PLUS,
        MINUS,
        TIMES,
        COLON,
        /** All that is between the brackets of {@code [ ... ] / 2}. */
        BRACKET,
        AT_MOST,
        AT_LEAST,
        EQUALS,
        END_OF_FILE
    }

    boolean isSign() {
        return kind == Kind.PLUS || kind == Kind.MINUS;
    }

    boolean isComparison() {
        return kind == Kind.AT_MOST || kind == Kind.AT_LEAST || kind == Kind.EQUALS;
    }

    boolean is(String word) {
        return kind == Kind.WORD && text.equalsIgnoreCase(word);
    }

    /** Returns the fault of finding this token in the place of something else. */
    TextFault insteadOf(String expected) {
        return kind == Kind.END_OF_FILE
                ? new TextFault(line, "expected " + expected + ", but the file ends; it may be cut short")
                : TextFault.expected(line, expected, text);
    }
}
