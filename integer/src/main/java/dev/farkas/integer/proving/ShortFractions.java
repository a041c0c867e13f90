package dev.farkas.integer.proving;

import dev.farkas.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns doubles into fractions that are cheap to write and to check. */
final class ShortFractions {
    private static final long MOST_DENOMINATOR = 1_000_000;

    /** What is taken for the rounding error of a solve, as a share of a value, and of the largest value. */
    private static final double OWN_ERROR = 1e-11;

    private static final double SHARED_ERROR = 1e-14;

    private ShortFractions() {}

    /** Returns the multiple of 2^exponent that is nearest to a value. */
    static double onGrid(double value, int exponent) {
        return Math.scalb(Math.rint(Math.scalb(value, -exponent)), exponent);
    }

    /** Returns the very value of a finite double. */
    static Rational binary(double value) {
        if (value == 0) return Rational.ZERO;
        int exponent = Math.getExponent(value) - 52;
        long digits = (long) Math.scalb(value, -exponent);
        int zeros = Long.numberOfTrailingZeros(digits);
        return Rational.of(digits >> zeros).multiply(powerOfTwo(exponent + zeros));
    }

    static Rational powerOfTwo(int exponent) {
        int size = Math.abs(exponent);
        Rational power = size < 62 ? Rational.of(1L << size) : Rational.of(BigInteger.ONE.shiftLeft(size));
        return exponent < 0 ? Rational.ONE.divide(power) : power;
    }

    /** Returns fractions with a small common denominator that finite values are roundings of, if there are any. */
    static Rational @Nullable [] recognise(double[] values) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        long common = 1;
        for (double value : values) {
            double error = OWN_ERROR * Math.abs(value) + SHARED_ERROR * largest;
            common *= denominator(Math.abs(value) * common, error * common);
            if (common > MOST_DENOMINATOR) return null;
        }
        Rational[] fractions = new Rational[values.length];
        for (int k = 0; k < values.length; k++) {
            fractions[k] = binary(Math.rint(values[k] * common)).divide(Rational.of(common));
        }
        return fractions;
    }

    /** Returns the denominator of the first convergent that is within an error, or one that is past the limit. */
    private static long denominator(double value, double error) {
        double earlier = 0;
        double current = 1;
        double rest = value - Math.floor(value);
        while (current <= MOST_DENOMINATOR
                && Math.abs(value * current - Math.rint(value * current)) > error * current) {
            double quotient = Math.floor(1 / rest);
            rest = 1 / rest - quotient;
            double next = quotient * current + earlier;
            earlier = current;
            current = next;
        }
        return current <= MOST_DENOMINATOR ? (long) current : MOST_DENOMINATOR + 1;
    }
}
