package dev.farkas.integer.gomory;

import dev.farkas.integer.model.Fractions;
import dev.farkas.integer.model.Numbers;
import dev.farkas.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An exact affine function of the tableau's columns: a numerator for each column, then the constant's, then the one
 * positive denominator that they share, with no common factor. So a pivot needs about one greatest common divisor for a
 * row, and not one for each entry. The numbers are longs for as long as they fit.
 */
final class FractionRow {
    /** Two products of this many bits add up without overflow. */
    private static final int SMALL_BITS = 62;

    private final int width;
    private final long[] small;
    /** Takes the place of {@link #small} while some number is too long for it. */
    private BigInteger @Nullable [] big;

    private int bits = 1;

    private FractionRow(int width) {
        this.width = width;
        small = new long[width + 2];
        small[width + 1] = 1;
    }

    static FractionRow of(Rational[] entries, Rational constant) {
        FractionRow row = new FractionRow(entries.length);
        BigInteger common = constant.denominator();
        for (Rational entry : entries) {
            if (entry.isInteger() || common.mod(entry.denominator()).signum() == 0) continue;
            common = common.multiply(Rational.of(common, entry.denominator()).denominator());
        }
        BigInteger[] numbers = new BigInteger[row.width + 2];
        for (int j = 0; j <= row.width; j++) {
            Rational entry = j < row.width ? entries[j] : constant;
            numbers[j] =
                    entry.isZero() ? BigInteger.ZERO : entry.numerator().multiply(common.divide(entry.denominator()));
        }
        numbers[row.width + 1] = common;
        row.store(numbers);
        return row;
    }

    int signum(int column) {
        return big == null ? Long.signum(small[column]) : big[column].signum();
    }

    Rational get(int column) {
        if (signum(column) == 0) return Rational.ZERO;
        return big == null ? Rational.of(small[column], small[width + 1]) : Rational.of(big[column], big[width + 1]);
    }

    Rational constant() {
        return get(width);
    }

    /** Returns the length of the longest number. */
    int bits() {
        return bits;
    }

    /** Returns roughly the Euclidean length of the entries, or anything at all beyond the range of doubles. */
    double length() {
        double squares = 0;
        for (int j = 0; j < width; j++) squares += rounded(j) * rounded(j);
        return Math.sqrt(squares) / rounded(width + 1);
    }

    /** Compares {@code this[j] / divisor[j]} with {@code this[k] / divisor[k]}, where the divisors have one sign. */
    int compareRatios(int j, int k, FractionRow divisor) {
        if (big == null && divisor.big == null) {
            long left = Math.multiplyHigh(small[j], divisor.small[k]);
            long right = Math.multiplyHigh(small[k], divisor.small[j]);
            return left != right
                    ? Long.compare(left, right)
                    : Long.compareUnsigned(small[j] * divisor.small[k], small[k] * divisor.small[j]);
        }
        return number(j).multiply(divisor.number(k)).compareTo(number(k).multiply(divisor.number(j)));
    }

    /** Returns {@code sign * (this - limit)}. */
    FractionRow beyond(int sign, Rational limit) {
        FractionRow outer = new FractionRow(width);
        BigInteger top = sign > 0 ? limit.numerator().negate() : limit.numerator();
        BigInteger bottom = limit.denominator();
        outer.bits = Math.max(top.abs().bitLength(), bottom.bitLength());
        if (outer.bits > SMALL_BITS) outer.big = outer.numbers();
        outer.set(0, sign > 0 ? bottom : bottom.negate());
        outer.set(width, top);
        outer.set(width + 1, bottom);
        outer.substitute(0, this);
        return outer;
    }

    /** Turns {@code s = this} into the column's variable in terms of the others, with s in its place. */
    void solveFor(int column) {
        int sign = signum(column);
        BigInteger pivot = number(column).abs();
        set(column, number(width + 1).negate());
        set(width + 1, pivot);
        for (int j = 0; j <= width && sign > 0; j++) {
            if (big == null) {
                small[j] = -small[j];
            } else {
                big[j] = big[j].negate();
            }
        }
    }

    /** Puts a function of the columns in place of one column's variable, and returns the work that this took. */
    long substitute(int column, FractionRow function) {
        if (signum(column) == 0) return 1;
        if (big == null && function.big == null && substituteSmall(column, function)) return width;
        BigInteger[] numbers = numbers();
        BigInteger shared = Fractions.gcd(numbers[column], function.number(width + 1));
        BigInteger own = function.number(width + 1).divide(shared);
        BigInteger other = numbers[column].divide(shared);
        numbers[column] = BigInteger.ZERO;
        for (int j = 0; j < numbers.length; j++) {
            numbers[j] = numbers[j].multiply(own);
            if (j <= width && function.signum(j) != 0) numbers[j] = numbers[j].add(other.multiply(function.number(j)));
        }
        BigInteger divisor = numbers[width + 1];
        for (int j = 0; j <= width && divisor.bitLength() > 1; j++) {
            BigInteger rest = numbers[j].remainder(divisor);
            if (rest.signum() != 0) divisor = Fractions.gcd(rest, divisor);
        }
        for (int j = 0; j < numbers.length && divisor.bitLength() > 1; j++) numbers[j] = numbers[j].divide(divisor);
        store(numbers);
        long words = 1L + Math.max(bits, function.bits) / Long.SIZE;
        return width * (16 + words * words);
    }

    /** Changes nothing, and returns false, if a long could overflow. */
    private boolean substituteSmall(int column, FractionRow function) {
        long[] terms = function.small;
        long shared = Numbers.gcd(terms[width + 1], Math.abs(small[column]));
        long own = terms[width + 1] / shared;
        long other = small[column] / shared;
        if (bits + bitsOf(own) > SMALL_BITS || function.bits + bitsOf(Math.abs(other)) > SMALL_BITS) return false;
        small[column] = 0;
        for (int j = 0; j <= width; j++) small[j] = small[j] * own + terms[j] * other;
        small[width + 1] *= own;
        long divisor = small[width + 1];
        for (int j = 0; j <= width && divisor > 1; j++) {
            if (small[j] != 0) divisor = Numbers.gcd(Math.abs(small[j]), divisor);
        }
        long all = 0;
        for (int j = 0; j < small.length; j++) {
            if (divisor > 1 && small[j] != 0) small[j] /= divisor;
            all |= Math.abs(small[j]);
        }
        bits = bitsOf(all);
        return true;
    }

    private void store(BigInteger[] numbers) {
        bits = 0;
        for (BigInteger number : numbers) bits = Math.max(bits, number.abs().bitLength());
        big = bits > SMALL_BITS ? numbers : null;
        if (big == null) Arrays.setAll(small, j -> numbers[j].longValue());
    }

    private void set(int index, BigInteger number) {
        if (big == null) {
            small[index] = number.longValueExact();
        } else {
            big[index] = number;
        }
    }

    private BigInteger[] numbers() {
        BigInteger[] numbers = new BigInteger[width + 2];
        Arrays.setAll(numbers, this::number);
        return numbers;
    }

    private BigInteger number(int index) {
        return big == null ? BigInteger.valueOf(small[index]) : big[index];
    }

    private double rounded(int index) {
        return big == null ? (double) small[index] : big[index].doubleValue();
    }

    private static int bitsOf(long size) {
        return Long.SIZE - Long.numberOfLeadingZeros(size);
    }
}
