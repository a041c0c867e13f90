package dev.farkas.simplex.exact;

import dev.farkas.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;

/** Fractions over one positive denominator. Reducing each would cost far more than everything else done with them. */
final class Fractions {
    final BigInteger[] numerators;
    final BigInteger denominator;

    Fractions(BigInteger[] numerators, BigInteger denominator) {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    static Fractions of(Rational[] values) {
        BigInteger common = BigInteger.ONE;
        for (Rational value : values) common = withDenominatorOf(value, common);
        BigInteger[] numerators = new BigInteger[values.length];
        for (int i = 0; i < values.length; i++) numerators[i] = scaled(values[i], common);
        return new Fractions(numerators, common);
    }

    /** Returns the least multiple of a number that the denominator of a value divides. */
    static BigInteger withDenominatorOf(Rational value, BigInteger number) {
        if (value.isInteger()) return number;
        return number.multiply(Rational.of(number, value.denominator()).denominator());
    }

    /** Returns a value times a multiple of its denominator. */
    static BigInteger scaled(Rational value, BigInteger multiple) {
        return value.isZero() ? BigInteger.ZERO : value.numerator().multiply(multiple.divide(value.denominator()));
    }

    static Fractions unit(int size, int index, int sign) {
        BigInteger[] numerators = zeros(size);
        numerators[index] = BigInteger.valueOf(sign);
        return new Fractions(numerators, BigInteger.ONE);
    }

    static BigInteger[] zeros(int size) {
        BigInteger[] zeros = new BigInteger[size];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    int signum(int i) {
        return numerators[i].signum();
    }

    Rational get(int i) {
        return signum(i) == 0 ? Rational.ZERO : Rational.of(numerators[i], denominator);
    }

    /** Returns the numerator of entry i less a value, over the denominator times that of the value. */
    BigInteger excessOver(int i, Rational value) {
        return numerators[i]
                .multiply(value.denominator())
                .subtract(value.numerator().multiply(denominator));
    }

    /** Returns about {@code 2^shift * top / bottom}, which may be in the range of doubles though neither part is. */
    static double approximate(BigInteger top, BigInteger bottom, int shift) {
        int topShift = Math.max(top.bitLength() - 64, 0);
        int bottomShift = Math.max(bottom.bitLength() - 64, 0);
        double leading = top.shiftRight(topShift).doubleValue()
                / bottom.shiftRight(bottomShift).doubleValue();
        return Math.scalb(leading, topShift - bottomShift + shift);
    }
}
