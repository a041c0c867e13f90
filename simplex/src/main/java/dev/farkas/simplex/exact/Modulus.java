package dev.farkas.simplex.exact;

import java.math.BigInteger;

/**
 * Arithmetic modulo a prime of 62 bits, by Montgomery's multiplication, which needs no division. A product comes out
 * divided by 2⁶⁴, so one factor of each is first {@linkplain #toFactor made a factor}, which multiplies it by 2⁶⁴.
 */
final class Modulus {
    /** Finding a prime takes longer than a small solve. */
    private static final Modulus FIRST = new Modulus(0);

    final long prime;
    final BigInteger big;

    /** The prime's inverse modulo 2⁶⁴: multiplying by it divides a multiple of the prime exactly. */
    final long inverseInWords;

    private final long twoToThe128;

    /** Returns the first prime above {@code 2⁶² - (choice + 1) * 2⁴⁰}. */
    static Modulus number(int choice) {
        return choice == 0 ? FIRST : new Modulus(choice);
    }

    private Modulus(int choice) {
        big = BigInteger.valueOf((1L << 62) - ((choice + 1L) << 40)).nextProbablePrime();
        prime = big.longValueExact();
        inverseInWords = big.modInverse(BigInteger.ONE.shiftLeft(64)).longValue();
        twoToThe128 = BigInteger.ONE.shiftLeft(128).mod(big).longValueExact();
    }

    long residue(BigInteger value) {
        return value.bitLength() < 64
                ? Math.floorMod(value.longValue(), prime)
                : value.mod(big).longValueExact();
    }

    long toFactor(long residue) {
        return multiply(residue, twoToThe128);
    }

    /** Returns the inverse of a residue, as a factor. */
    long inverseFactor(long residue) {
        long result = toFactor(1);
        long square = toFactor(residue);
        for (long exponent = prime - 2; exponent > 0; exponent >>= 1) {
            if ((exponent & 1) == 1) result = multiply(result, square);
            square = multiply(square, square);
        }
        return result;
    }

    long multiply(long residue, long factor) {
        long product = Math.multiplyHigh(residue, factor) - Math.multiplyHigh(residue * factor * inverseInWords, prime);
        return product + ((product >> 63) & prime);
    }

    long subtract(long a, long b) {
        long difference = a - b;
        return difference + ((difference >> 63) & prime);
    }
}
