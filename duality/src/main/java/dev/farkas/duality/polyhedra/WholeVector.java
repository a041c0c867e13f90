package dev.farkas.duality.polyhedra;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A direction, as whole numbers with no common factor. Entry 0 is the homogenising coordinate: the point x is (1, x),
 * the ray r is (0, r), and the inequality b + aᵀx ≥ 0 is (b, a).
 */
final class WholeVector implements Comparable<WholeVector> {
    private final BigInteger[] entries;

    /** Takes the array over. */
    private WholeVector(BigInteger[] entries) {
        BigInteger divisor = BigInteger.ZERO;
        for (int j = 0; j < entries.length && !divisor.equals(BigInteger.ONE); j++) divisor = divisor.gcd(entries[j]);
        for (int j = 0; j < entries.length; j++) {
            BigInteger entry = divisor.bitLength() > 1 ? entries[j].divide(divisor) : entries[j];
            entries[j] = isShared(entry) ? BigInteger.valueOf(entry.intValue()) : entry;
        }
        this.entries = entries;
    }

    /** Most entries are tiny, and Java keeps one copy of each of those. */
    private static boolean isShared(BigInteger entry) {
        return entry.bitLength() <= 4;
    }

    static WholeVector unit(int size, int index) {
        BigInteger[] entries = new BigInteger[size];
        Arrays.setAll(entries, j -> j == index ? BigInteger.ONE : BigInteger.ZERO);
        return new WholeVector(entries);
    }

    /** Returns the direction of some fractions. */
    static WholeVector of(Rational[] values) {
        BigInteger multiple = BigInteger.ONE;
        for (Rational value : values) {
            if (!value.isInteger()) {
                multiple = multiple.multiply(value.denominator().divide(multiple.gcd(value.denominator())));
            }
        }
        BigInteger[] entries = new BigInteger[values.length];
        for (int j = 0; j < entries.length; j++) {
            entries[j] = values[j].numerator().multiply(multiple.divide(values[j].denominator()));
        }
        return new WholeVector(entries);
    }

    static WholeVector of(Rational first, RealVector rest) {
        Rational[] values = new Rational[rest.size() + 1];
        Arrays.setAll(values, j -> j == 0 ? first : rest.exact(j - 1));
        return of(values);
    }

    BigInteger get(int index) {
        return entries[index];
    }

    int size() {
        return entries.length;
    }

    /** Returns the number of bits in the longest entry. */
    int bitLength() {
        return Arrays.stream(entries).mapToInt(BigInteger::bitLength).max().orElseThrow();
    }

    boolean isPoint() {
        return entries[0].signum() != 0;
    }

    /** Returns the point or the direction that this stands for. */
    RealVector coordinates() {
        BigInteger weight = isPoint() ? entries[0] : BigInteger.ONE;
        return RealVector.ofExact(Arrays.stream(entries)
                .skip(1)
                .map(entry -> Rational.of(entry, weight))
                .toArray(Rational[]::new));
    }

    BigInteger dot(WholeVector other) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 0; j < entries.length; j++) {
            if (entries[j].signum() != 0) sum = sum.add(entries[j].multiply(other.entries[j]));
        }
        return sum;
    }

    WholeVector negate() {
        return new WholeVector(Arrays.stream(entries).map(BigInteger::negate).toArray(BigInteger[]::new));
    }

    /**
     * Returns where a hyperplane meets the line through this vector along another.
     *
     * @param height this vector's product with the hyperplane's normal
     * @param otherHeight the other's, which is positive
     */
    WholeVector slide(BigInteger height, WholeVector other, BigInteger otherHeight) {
        if (height.signum() == 0) return this;
        BigInteger[] sum = new BigInteger[entries.length];
        Arrays.setAll(sum, j -> entries[j].multiply(otherHeight).subtract(other.entries[j].multiply(height)));
        return new WholeVector(sum);
    }

    /** Estimates the memory of this vector, and of the fractions that it may become. */
    long bytes() {
        long bytes = leastBytes(entries.length);
        for (BigInteger entry : entries) bytes += isShared(entry) ? 0 : 64 + entry.bitLength() / 2;
        return bytes;
    }

    static long leastBytes(int size) {
        return 160 + 48L * size;
    }

    /** Orders by the sign of entry 0, and then lexicographically with that entry scaled to a size of 1. */
    @Override
    public int compareTo(WholeVector other) {
        int order = Integer.compare(entries[0].signum(), other.entries[0].signum());
        BigInteger weight = entries[0].abs().max(BigInteger.ONE);
        BigInteger otherWeight = other.entries[0].abs().max(BigInteger.ONE);
        for (int j = 1; j < entries.length && order == 0; j++) {
            order = entries[j].multiply(otherWeight).compareTo(other.entries[j].multiply(weight));
        }
        return order;
    }
}
