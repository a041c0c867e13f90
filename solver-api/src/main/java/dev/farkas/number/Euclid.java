package dev.farkas.number;

import java.math.BigInteger;

/**
 * Euclid's algorithm for numbers of thousands of digits, where {@link BigInteger#gcd} is very slow.
 *
 * <p>The first quotients of two numbers depend on their leading digits only (Lehmer), so they are found by recursion on
 * those, and applied all at once as a matrix (Knuth and Schönhage). The matrix is always unimodular, so the last
 * quotient being off costs a little time and never the result.
 */
final class Euclid {
    /** Up to this size the platform's own algorithm is as fast. */
    private static final int SHORT_BITS = 192;

    /** Leading bits beyond twice those to be removed, which keep nearly all quotients right. */
    private static final int GUARD_BITS = 6;

    /** The bits that can be removed within longs. */
    private static final int WORD_STEP = 28;

    // a >= b >= 0 are the remainders: a = p * first + q * second, and b = r * first + s * second.
    BigInteger a;
    BigInteger b;
    BigInteger s = BigInteger.ONE;
    private BigInteger p = BigInteger.ONE;
    private BigInteger q = BigInteger.ZERO;
    private BigInteger r = BigInteger.ZERO;
    private final boolean tracksCofactors;

    /** Starts with {@code first >= second >= 0}. */
    Euclid(BigInteger first, BigInteger second, boolean tracksCofactors) {
        a = first;
        b = second;
        this.tracksCofactors = tracksCofactors;
    }

    static BigInteger gcd(BigInteger x, BigInteger y) {
        if (Math.min(x.bitLength(), y.bitLength()) <= SHORT_BITS) return x.gcd(y);
        Euclid euclid = new Euclid(x.abs().max(y.abs()), x.abs().min(y.abs()), false);
        euclid.divide();
        euclid.reduceTo(SHORT_BITS);
        return euclid.a.gcd(euclid.b);
    }

    /** Goes on until the smaller remainder has at most so many bits. */
    void reduceTo(int bits) {
        if (a.bitLength() <= 62) {
            reduceInLongs(bits);
            return;
        }
        while (b.bitLength() > bits) {
            int length = a.bitLength();
            int step = Math.min(length - bits, length < 400 ? WORD_STEP : length / 4);
            int shift = length - 2 * step - GUARD_BITS;
            if (shift <= 0 || length - b.bitLength() >= step || step <= GUARD_BITS) {
                divide();
                continue;
            }
            Euclid leading = new Euclid(a.shiftRight(shift), b.shiftRight(shift), true);
            leading.reduceTo(step + GUARD_BITS);
            transform(leading.p, leading.q, leading.r, leading.s);
            if (a.bitLength() >= length && b.bitLength() > bits) divide();
        }
    }

    private void reduceInLongs(int bits) {
        long x = a.longValue();
        long y = b.longValue();
        long[] upper = {1, 0};
        long[] lower = {0, 1};
        while (64 - Long.numberOfLeadingZeros(y) > bits) {
            long quotient = x / y;
            long remainder = x - quotient * y;
            x = y;
            y = remainder;
            long[] next = upper;
            next[0] -= quotient * lower[0];
            next[1] -= quotient * lower[1];
            upper = lower;
            lower = next;
        }
        a = BigInteger.valueOf(x);
        b = BigInteger.valueOf(y);
        p = BigInteger.valueOf(upper[0]);
        q = BigInteger.valueOf(upper[1]);
        r = BigInteger.valueOf(lower[0]);
        s = BigInteger.valueOf(lower[1]);
    }

    private void divide() {
        BigInteger[] division = a.divideAndRemainder(b);
        a = b;
        b = division[1];
        if (tracksCofactors) {
            setCofactors(r, s, p.subtract(division[0].multiply(r)), q.subtract(division[0].multiply(s)));
        }
    }

    /** Replaces (a, b) with (w a + x b, y a + z b), made non-negative and put in order. */
    private void transform(BigInteger w, BigInteger x, BigInteger y, BigInteger z) {
        BigInteger first = combine(w, a, x, b);
        BigInteger second = combine(y, a, z, b);
        a = first.abs();
        b = second.abs();
        if (tracksCofactors) {
            setCofactors(
                    signed(combine(w, p, x, r), first),
                    signed(combine(w, q, x, s), first),
                    signed(combine(y, p, z, r), second),
                    signed(combine(y, q, z, s), second));
        }
        if (a.compareTo(b) < 0) {
            a = second.abs();
            b = first.abs();
            setCofactors(r, s, p, q);
        }
    }

    private void setCofactors(BigInteger topLeft, BigInteger topRight, BigInteger bottomLeft, BigInteger bottomRight) {
        p = topLeft;
        q = topRight;
        r = bottomLeft;
        s = bottomRight;
    }

    private static BigInteger combine(BigInteger w, BigInteger u, BigInteger x, BigInteger v) {
        return w.multiply(u).add(x.multiply(v));
    }

    private static BigInteger signed(BigInteger value, BigInteger like) {
        return like.signum() < 0 ? value.negate() : value;
    }
}
