package dev.farkas.formats.text;

/** The limits on input that docs/formats.md states. Each is far above real use, and bounds the cost of a bad file. */
public final class Limits {
    /** Characters in a file, once it is decompressed. */
    public static final long TEXT_LENGTH = 16_000_000_000L;

    /** Characters in a line. Some writers put a whole objective on one. */
    public static final int LINE_LENGTH = 32_000_000;

    /** Characters in a name or number of a model. Reducing a fraction takes time quadratic in its length. */
    public static final int TOKEN_LENGTH = 4096;

    /** Characters in an exact value of a certificate, which can be as long as the determinant of a basis. */
    public static final int EXACT_VALUE_LENGTH = 200_000;

    /** Levels of objects and arrays in JSON. */
    public static final int NESTING = 32;

    /** Columns in a cdd or lrs file. One with no rows declares its variables by this number alone. */
    public static final int TABLE_WIDTH = 1_000_000;

    /** Numbers written to a cdd or lrs file, which is dense however sparse the model. */
    public static final long TABLE_ENTRIES = 100_000_000;

    private Limits() {}

    /** Returns a name or number, cut from its line, unless it is too long. */
    public static String token(String text, int start, int end, long line) throws TextFault {
        if (end - start > TOKEN_LENGTH) {
            throw new TextFault(
                    line,
                    Excerpt.quote(text.substring(start, start + TOKEN_LENGTH)) + " is past the limit of " + TOKEN_LENGTH
                            + " characters in a name or number");
        }
        return text.substring(start, end);
    }
}
