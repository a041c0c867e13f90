package dev.farkas.formats.text;

/** The limits on input that docs/formats.md states. Each is far above real use, and bounds the cost of a bad file. */
public final class Limits {
    /** Characters in a file, once it is decompressed. */
    public static final long TEXT_LENGTH = 16_000_000_000L;

    /** Compressed data may unpack to this many bytes, and to {@link #EXPANSION} more for each byte that was read. */
    static final int FREE_EXPANSION = 2_000_000;

    /** Models shrink by a factor of about 5 to 50. Mere repetition shrinks by 1,000 in gzip, and far more in bzip2. */
    static final int EXPANSION = 200;

    /** Characters in a table of cells, which is held whole before it is read. */
    public static final int TABLE_LENGTH = 200_000_000;

    /** Characters in a line. Some writers put a whole objective on one. */
    public static final int LINE_LENGTH = 32_000_000;

    /** Characters in a name or number of a model. Reducing a fraction takes time quadratic in its length. */
    public static final int TOKEN_LENGTH = 4096;

    /** Characters in an exact value of a certificate, which can be as long as the determinant of a basis. */
    public static final int EXACT_VALUE_LENGTH = 200_000;

    /** Levels of objects and arrays in JSON and TOML. */
    public static final int NESTING = 32;

    /** Parameters that a stored file may give for reading a model, or for one solver. */
    public static final int PARAMETERS = 100;

    /** Bits in the denominator of a sum: enough for a few of the longest numbers. */
    private static final int SUM_BITS = 100_000;

    /** Columns in a cdd or lrs file. One with no rows declares its variables by this number alone. */
    public static final int TABLE_WIDTH = 1_000_000;

    /** Numbers written to a cdd or lrs file, which is dense however sparse the model. */
    public static final long TABLE_ENTRIES = 100_000_000;

    private Limits() {}

    /** Returns a sum, unless fractions with ever new denominators have made it so long that each term costs more. */
    public static Real sum(Real first, Real second, long line) throws TextFault {
        Real sum = first.plus(second);
        if (sum.fraction() != null && sum.exact().denominator().bitLength() > SUM_BITS) {
            throw new TextFault(
                    line, "a sum of fractions is past the limit of " + SUM_BITS + " bits in its denominator");
        }
        return sum;
    }

    /** Returns a name or number, unless it is too long. */
    public static String token(String text, long line) throws TextFault {
        return token(text, 0, text.length(), line);
    }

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
