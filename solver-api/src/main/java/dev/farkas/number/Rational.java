package dev.farkas.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms, with a positive denominator.
 *
 * <p>A value whose two parts fit in 62 bits is always held in two longs and any other in two big integers, so each
 * value has one representation, and arithmetic on the small numbers of ordinary models stays cheap.
 */
public final class Rational implements Comparable<Rational> {
    /** Zero. */
    public static final Rational ZERO = new Rational(0, 1, null);

    /** One. */
    public static final Rational ONE = new Rational(1, 1, null);

    /** The largest power of ten that {@link #parse} expands. */
    public static final int MAX_EXPONENT = 10_000;

    /** Two values of this many bits add up without overflow. */
    private static final int SMALL_BITS = 62;

    /** The bits by which a reconstructed fraction stays short, so that hardly any residue has one by chance. */
    private static final int RECONSTRUCTION_MARGIN = 16;

    private record Big(BigInteger numerator, BigInteger denominator) {}

    private final long numerator;
    private final long denominator;
    private final @Nullable Big big;

    private Rational(long numerator, long denominator, @Nullable Big big) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.big = big;
    }

    /** Returns a whole number. */
    public static Rational of(long value) {
        return isSmall(value) ? new Rational(value, 1, null) : of(BigInteger.valueOf(value));
    }

    /** Returns a whole number. */
    public static Rational of(BigInteger value) {
        return reduced(value, BigInteger.ONE);
    }

    /** Returns a quotient; a zero denominator is an {@link ArithmeticException}. */
    public static Rational of(long numerator, long denominator) {
        if (!isSmall(numerator) || !isSmall(denominator) || denominator == 0) {
            return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
        }
        long divisor = gcd(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
        return new Rational(numerator / divisor, denominator / divisor, null);
    }

    /** Returns a quotient; a zero denominator is an {@link ArithmeticException}. */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) throw new ArithmeticException("division by zero");
        BigInteger divisor = Euclid.gcd(numerator, denominator);
        if (denominator.signum() < 0) divisor = divisor.negate();
        return reduced(numerator.divide(divisor), denominator.divide(divisor));
    }

    /** Returns the value of a decimal. */
    public static Rational of(BigDecimal value) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() > 0
                ? of(value.unscaledValue(), power)
                : of(value.unscaledValue().multiply(power));
    }

    /**
     * Returns the number that a person means by a finite double: its rounding to the fewest digits that still give that
     * double back. So {@code 0.1} is 1/10, and any decimal of up to 15 digits survives the trip through a double.
     */
    public static Rational ofDecimal(double value) {
        if (!Double.isFinite(value)) throw new ArithmeticException(value + " is not a rational number");
        long power = 1;
        for (int places = 0; places < 18 && Math.abs(value * power) < 1e15; places++, power *= 10) {
            double digits = Math.rint(value * power);
            if (digits / power == value) return of((long) digits, power);
        }
        BigDecimal binary = new BigDecimal(value);
        for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : 15; ; digits++) {
            Rational rounded = of(binary.round(new MathContext(digits, RoundingMode.HALF_EVEN)));
            if (rounded.doubleValue() == value) return rounded;
        }
    }

    /**
     * Reads a decimal such as {@code -1.5e3}, or a quotient of two such as {@code 9/10}.
     *
     * @throws NumberFormatException for any other text, a zero denominator, or an exponent past {@link #MAX_EXPONENT}
     */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) return parseDecimal(text);
        Rational divisor = parseDecimal(text.substring(slash + 1));
        if (divisor.isZero()) throw new NumberFormatException("the denominator is zero");
        return parseDecimal(text.substring(0, slash)).divide(divisor);
    }

    private static Rational parseDecimal(String text) {
        BigDecimal value = new BigDecimal(text);
        if (Math.abs((long) value.scale()) > (long) MAX_EXPONENT + text.length()) {
            throw new NumberFormatException("the exponent is past the limit of " + MAX_EXPONENT);
        }
        return of(value);
    }

    /**
     * Returns the fraction that is congruent to a residue and whose two parts are each well below the square root of
     * the modulus, if there is one. It is how an exact solution is recovered from a solution in modular arithmetic.
     */
    public static Optional<Rational> reconstruct(BigInteger residue, BigInteger modulus) {
        int bits = modulus.bitLength() / 2 - RECONSTRUCTION_MARGIN;
        Euclid euclid = new Euclid(modulus, residue.mod(modulus), true);
        euclid.reduceTo(Math.max(bits, 0));
        return euclid.s.bitLength() <= bits ? Optional.of(of(euclid.b, euclid.s)) : Optional.empty();
    }

    /** Returns the numerator, which carries the sign. */
    public BigInteger numerator() {
        return big == null ? BigInteger.valueOf(numerator) : big.numerator;
    }

    /** Returns the denominator, which is positive. */
    public BigInteger denominator() {
        return big == null ? BigInteger.valueOf(denominator) : big.denominator;
    }

    /** Returns -1, 0 or 1. */
    public int signum() {
        return big == null ? Long.signum(numerator) : big.numerator.signum();
    }

    /** Tells whether this is zero. */
    public boolean isZero() {
        return big == null && numerator == 0;
    }

    /** Tells whether this is a whole number. */
    public boolean isInteger() {
        return big == null ? denominator == 1 : big.denominator.equals(BigInteger.ONE);
    }

    /** Returns {@code -this}. */
    public Rational negate() {
        return big == null
                ? new Rational(-numerator, denominator, null)
                : reduced(big.numerator.negate(), big.denominator);
    }

    /** Returns the absolute value. */
    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    /** Returns the greatest whole number that is not above this. */
    public Rational floor() {
        if (big == null) return of(Math.floorDiv(numerator, denominator));
        return of(big.numerator.subtract(big.numerator.mod(big.denominator)).divide(big.denominator));
    }

    /** Returns the least whole number that is not below this. */
    public Rational ceiling() {
        return negate().floor().negate();
    }

    /** Returns {@code this + other}. */
    public Rational add(Rational other) {
        if (other.isZero()) return this;
        if (isZero()) return other;
        if (big == null
                && other.big == null
                && productIsSmall(numerator, other.denominator)
                && productIsSmall(other.numerator, denominator)
                && productIsSmall(denominator, other.denominator)) {
            return of(numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
        }
        if (big == null && other.big == null) {
            long common = gcd(denominator, other.denominator);
            long own = denominator / common;
            long others = other.denominator / common;
            if (productIsSmall(numerator, others)
                    && productIsSmall(other.numerator, own)
                    && productIsSmall(denominator, others)) {
                return of(numerator * others + other.numerator * own, denominator * others);
            }
        }
        // Only a factor that the denominators share can cancel, which keeps the second gcd short.
        BigInteger shared = Euclid.gcd(denominator(), other.denominator());
        BigInteger ownRest = denominator().divide(shared);
        BigInteger otherRest = other.denominator().divide(shared);
        BigInteger sum = numerator().multiply(otherRest).add(other.numerator().multiply(ownRest));
        if (sum.signum() == 0) return ZERO;
        BigInteger cancelled = Euclid.gcd(sum, shared);
        return reduced(
                sum.divide(cancelled), ownRest.multiply(other.denominator().divide(cancelled)));
    }

    /** Returns {@code this - other}. */
    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    /** Returns {@code this * other}. */
    public Rational multiply(Rational other) {
        if (isZero() || other.isZero()) return ZERO;
        if (big == null
                && other.big == null
                && productIsSmall(numerator, other.numerator)
                && productIsSmall(denominator, other.denominator)) {
            return of(numerator * other.numerator, denominator * other.denominator);
        }
        BigInteger first = Euclid.gcd(numerator(), other.denominator());
        BigInteger second = Euclid.gcd(other.numerator(), denominator());
        return reduced(
                numerator().divide(first).multiply(other.numerator().divide(second)),
                denominator().divide(second).multiply(other.denominator().divide(first)));
    }

    /** Returns {@code this / other}; a zero divisor is an {@link ArithmeticException}. */
    public Rational divide(Rational other) {
        if (other.isZero()) throw new ArithmeticException("division by zero");
        Rational size = other.abs();
        Rational inverse = size.big == null
                ? new Rational(/* numerator= */ size.denominator, /* denominator= */ size.numerator, null)
                : reduced(/* numerator= */ size.big.denominator, /* denominator= */ size.big.numerator);
        return multiply(other.signum() < 0 ? inverse.negate() : inverse);
    }

    /** Returns the nearest double, with ties to even. */
    public double doubleValue() {
        if (big == null && Math.abs(numerator) <= 1L << 53 && denominator <= 1L << 53) {
            return (double) numerator / denominator;
        }
        BigInteger top = numerator().abs();
        BigInteger bottom = denominator();
        // A quotient of 55 or 56 bits, with a last bit that stands for the remainder, rounds like the fraction.
        int shift = 55 - top.bitLength() + bottom.bitLength();
        BigInteger[] division =
                top.shiftLeft(Math.max(shift, 0)).divideAndRemainder(bottom.shiftLeft(Math.max(-shift, 0)));
        long quotient = division[0].longValue() | division[1].signum();
        int dropped = Math.max(64 - Long.numberOfLeadingZeros(quotient) - 53, shift - 1074);
        if (dropped > 57) return signum() * 0.0;
        long half = 1L << (dropped - 1);
        long rounded = (quotient + half - 1 + ((quotient >> dropped) & 1)) >> dropped;
        return signum() * Math.scalb((double) rounded, dropped - shift);
    }

    @Override
    public int compareTo(Rational other) {
        if (signum() != other.signum()) return Integer.compare(signum(), other.signum());
        if (big == null
                && other.big == null
                && productIsSmall(numerator, other.denominator)
                && productIsSmall(other.numerator, denominator)) {
            return Long.compare(numerator * other.denominator, other.numerator * denominator);
        }
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Rational other
                && (big == null
                        ? other.big == null && numerator == other.numerator && denominator == other.denominator
                        : big.equals(other.big));
    }

    @Override
    public int hashCode() {
        return big == null ? Long.hashCode(31 * numerator + denominator) : big.hashCode();
    }

    /** Returns {@code "-7"} or {@code "350/3"}, as {@link #parse} reads it. */
    @Override
    public String toString() {
        if (big == null) return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
        return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        return numerator.abs().bitLength() <= SMALL_BITS && denominator.bitLength() <= SMALL_BITS
                ? new Rational(numerator.longValue(), denominator.longValue(), null)
                : new Rational(0, 0, new Big(numerator, denominator));
    }

    private static boolean isSmall(long value) {
        return Math.abs(value) >>> SMALL_BITS == 0;
    }

    private static boolean productIsSmall(long a, long b) {
        return Long.numberOfLeadingZeros(Math.abs(a)) + Long.numberOfLeadingZeros(Math.abs(b)) >= 128 - SMALL_BITS;
    }

    /** Stein's binary algorithm, for {@code a >= 0} and {@code b > 0}. */
    private static long gcd(long a, long b) {
        if (a == 0 || b == 1) return b;
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0 && a != 1) {
            b >>= Long.numberOfTrailingZeros(b);
            long smaller = Math.min(a, b);
            b = Math.abs(a - b);
            a = smaller;
        }
        return a << twos;
    }
}
