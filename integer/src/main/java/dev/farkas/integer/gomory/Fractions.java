package dev.farkas.integer.gomory;

import dev.farkas.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;

/** Fractional parts and common divisors of exact numbers. */
final class Fractions {
    private Fractions() {}

    /** Returns {@code value - floor(value)}. */
    static Rational fractionalPart(Rational value) {
        return value.isInteger() ? Rational.ZERO : value.subtract(value.floor());
    }

    static Rational signed(int sign, Rational value) {
        return sign < 0 ? value.negate() : value;
    }

    /** Returns the positive factor that makes some numbers whole and coprime, or 1 if they are all zero. */
    static Rational scaleToWhole(Rational[] values) {
        Rational divisor = Rational.ZERO;
        for (Rational value : values) {
            if (value.isZero()) continue;
            divisor = divisor.isZero()
                    ? value.abs()
                    : divisor.divide(Rational.of(value.divide(divisor).denominator()));
        }
        return divisor.isZero() ? Rational.ONE : Rational.ONE.divide(divisor);
    }

    /** For a positive {@code b}. On long numbers, reducing a fraction is far quicker than {@link BigInteger#gcd}. */
    static BigInteger gcd(BigInteger a, BigInteger b) {
        return b.divide(Rational.of(a, b).denominator());
    }

    static Rational[] zeros(int count) {
        Rational[] zeros = new Rational[count];
        Arrays.fill(zeros, Rational.ZERO);
        return zeros;
    }
}
