package dev.farkas.formats.text;

import dev.farkas.number.Rational;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code 1.}, {@code .5}, {@code 1e+02}, {@code 1D2}, {@code 9/10} and {@code inf}, in any locale and without
 * rounding. A decimal of up to 15 digits survives the trip through a double, so only longer ones cost a fraction.
 */
public final class NumberParser {
    private static final int DOUBLE_DIGITS = 15;
    private static final int LONG_DIGITS = 18;

    /** Well inside the normal doubles, whose 15 digits are all significant. */
    private static final int SAFE_EXPONENT = 290;

    /** The powers of ten that a double holds exactly, so that one product or quotient is correctly rounded. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private NumberParser() {}

    /** Returns the number that a text spells. It may be infinite, but is never so small that a double loses it. */
    public static Real parse(String text, long line) throws TextFault {
        Real number = decimal(Limits.token(text, line), line);
        if (number == null) number = unusual(text, line);
        if (!number.isInfinite() && !number.isInRange()) {
            throw new TextFault(line, Excerpt.quote(text) + " is too small for a double, but is not zero");
        }
        return number;
    }

    /** Returns a number that is fit to be a coefficient. */
    public static Real parseFinite(String text, long line) throws TextFault {
        Real number = parse(text, line);
        if (number.isInfinite()) throw TextFault.expected(line, "a finite number within the range of doubles", text);
        return number;
    }

    /** Tells whether a word spells infinity, without a sign. */
    public static boolean isInfinity(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }

    /** Returns the fault of a text that stands where a number should, with the likely cause. */
    public static TextFault notANumber(String text, long line) {
        String cause = text.indexOf(',') >= 0 ? " with a decimal point and no comma" : "";
        if (text.toLowerCase(Locale.ROOT).matches("[+-]?nan")) cause = " (NaN is not one)";
        return TextFault.expected(line, "a number" + cause, text);
    }

    private static Real unusual(String text, long line) throws TextFault {
        boolean negative = text.startsWith("-");
        if (isInfinity(negative || text.startsWith("+") ? text.substring(1) : text)) {
            return negative ? Real.MINUS_INFINITY : Real.INFINITY;
        }
        int slash = text.indexOf('/');
        Real top = slash < 0 ? null : decimal(text.substring(0, slash), line);
        Real bottom = slash < 0 ? null : decimal(text.substring(slash + 1), line);
        if (top == null || bottom == null) throw notANumber(text, line);
        if (bottom.isZero()) throw new TextFault(line, Excerpt.quote(text) + " divides by zero");
        Rational quotient = top.exact().divide(bottom.exact());
        return new Real(quotient.doubleValue(), quotient, true);
    }

    /** Returns null for a text that is not a decimal. */
    private static @Nullable Real decimal(String text, long line) throws TextFault {
        boolean negative = text.startsWith("-");
        int at = negative || text.startsWith("+") ? 1 : 0;
        long digits = 0;
        int significant = 0;
        int trailingZeros = 0;
        int exponent = 0;
        boolean point = false;
        boolean empty = true;
        for (; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '.' && !point) {
                point = true;
                continue;
            }
            if (character < '0' || character > '9') break;
            empty = false;
            if (point) exponent--;
            if (character != '0') {
                significant += trailingZeros + 1;
                if (significant <= LONG_DIGITS) digits = digits * (long) POWERS[trailingZeros + 1] + (character - '0');
                trailingZeros = 0;
            } else if (significant > 0) {
                trailingZeros++;
            }
        }
        if (empty) return null;
        if (at < text.length()) {
            Integer written = exponent(text, at, line);
            if (written == null) return null;
            exponent += written;
        }
        if (significant == 0) return Real.ZERO;
        Real number = significant > LONG_DIGITS
                ? null
                : scaled(negative ? -digits : digits, significant, exponent + trailingZeros);
        return number != null
                ? number
                : Real.of(Rational.parse(text.replace('d', 'e').replace('D', 'e')));
    }

    private static @Nullable Real scaled(long digits, int significant, int exponent) {
        int places = Math.abs(exponent);
        if (significant > DOUBLE_DIGITS) {
            return exponent <= 0 && places <= LONG_DIGITS ? Real.of(Rational.of(digits, (long) POWERS[places])) : null;
        }
        if (places < POWERS.length) return Real.of(exponent < 0 ? digits / POWERS[places] : digits * POWERS[places]);
        return places <= SAFE_EXPONENT ? Real.of(Double.parseDouble(digits + "e" + exponent)) : null;
    }

    private static @Nullable Integer exponent(String text, int start, long line) throws TextFault {
        if ("eEdD".indexOf(text.charAt(start)) < 0) return null;
        boolean negative = text.startsWith("-", start + 1);
        int first = negative || text.startsWith("+", start + 1) ? start + 2 : start + 1;
        if (first == text.length()) return null;
        int size = 0;
        for (int at = first; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character < '0' || character > '9') return null;
            size = 10 * size + (character - '0');
            if (size > Rational.MAX_EXPONENT) {
                throw new TextFault(
                        line,
                        "the exponent of " + Excerpt.quote(text) + " is past the limit of " + Rational.MAX_EXPONENT);
            }
        }
        return negative ? -size : size;
    }
}
