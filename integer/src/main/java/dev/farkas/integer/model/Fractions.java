package dev.farkas.integer.model;

import dev.farkas.number.Rational;
import dev.farkas.proof.LinearForm;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Fractional parts and common divisors of exact numbers. */
public final class Fractions {
    private Fractions() {}

    /** Returns {@code value - floor(value)}. */
    public static Rational fractionalPart(Rational value) {
        return value.isInteger() ? Rational.ZERO : value.subtract(value.floor());
    }

    public static Rational signed(int sign, Rational value) {
        return sign < 0 ? value.negate() : value;
    }

    /** Returns the positive factor that makes some numbers whole and coprime, or 1 if they are all zero. */
    public static Rational scaleToWhole(Rational[] values) {
        Rational divisor = Rational.ZERO;
        for (Rational value : values) {
            if (value.isZero()) continue;
            divisor = divisor.isZero()
                    ? value.abs()
                    : divisor.divide(Rational.of(value.divide(divisor).denominator()));
        }
        return divisor.isZero() ? Rational.ONE : Rational.ONE.divide(divisor);
    }

    /** Does the same for the coefficients of a form. */
    public static Rational scaleToWhole(LinearForm form) {
        return scaleToWhole(
                IntStream.range(0, form.size()).mapToObj(form::value).toArray(Rational[]::new));
    }

    /** For a positive {@code b}. On long numbers, reducing a fraction is far quicker than {@link BigInteger#gcd}. */
    public static BigInteger gcd(BigInteger a, BigInteger b) {
        return b.divide(Rational.of(a, b).denominator());
    }

    public static Rational[] zeros(int count) {
        Rational[] zeros = new Rational[count];
        Arrays.fill(zeros, Rational.ZERO);
        return zeros;
    }
}
