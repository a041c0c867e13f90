package dev.farkas.formats.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.farkas.number.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Spells the numbers of a model so that {@link NumberParser} gives back their exact values. */
public final class NumberWriter {
    private static final long SIGNIFICAND_BITS = (1L << 52) - 1;

    private final Warnings warnings;

    /** Creates one that warns of spellings that other solvers may not read. */
    public NumberWriter(Warnings warnings) {
        this.warnings = warnings;
    }

    /** Spells a finite number: as a decimal if it has one, or else as a quotient. */
    public String coefficient(Real number) throws TextFault {
        double value = number.value();
        if (number.fraction() == null) {
            if (value == Math.rint(value) && Math.abs(value) < 1e15) return Long.toString((long) value);
            // Jackson's shortest decimal is that of Rational.ofDecimal wherever a double's neighbours are equally far.
            if (Math.abs(value) >= Double.MIN_NORMAL && (Double.doubleToLongBits(value) & SIGNIFICAND_BITS) != 0) {
                return decimal(new BigDecimal(NumberOutput.toString(value, /* useFastWriter= */ true)));
            }
        }
        Rational exact = number.exact();
        if (hasDecimal(exact)) {
            return readable(decimal(new BigDecimal(exact.numerator()).divide(new BigDecimal(exact.denominator()))));
        }
        String quotient = readable(exact.toString());
        warnings.add(
                "fraction", 0, Excerpt.quote(quotient) + " is written as a fraction, which few other solvers read");
        return quotient;
    }

    /** Spells a finite bound, side or range. One that would pass for infinite becomes a quotient, which never does. */
    public String bound(Real number) throws TextFault {
        String text = coefficient(number);
        if (Math.abs(number.value()) < Real.INFINITE_BOUND || text.contains("/")) return text;
        warnings.add(
                "huge bound",
                0,
                "the bound " + Excerpt.quote(text)
                        + " is written over 1 to keep it finite; other solvers take it for infinite");
        return readable(text + "/1");
    }

    /** A denominator with no prime factors but 2 and 5 divides a power of ten. */
    private static boolean hasDecimal(Rational value) {
        BigInteger denominator = value.denominator();
        return BigInteger.TEN
                        .modPow(BigInteger.valueOf(denominator.bitLength()), denominator)
                        .signum()
                == 0;
    }

    private static String decimal(BigDecimal value) {
        BigDecimal trimmed = value.stripTrailingZeros();
        boolean modest = trimmed.scale() < 0 && trimmed.precision() - trimmed.scale() <= 15;
        return modest
                ? trimmed.toPlainString()
                : trimmed.toString().replace("E+", "e").replace('E', 'e');
    }

    private static String readable(String text) throws TextFault {
        if (text.length() <= Limits.TOKEN_LENGTH) return text;
        throw new TextFault(
                Excerpt.quote(text) + " is past the limit of " + Limits.TOKEN_LENGTH + " characters in a number");
    }
}
