package dev.farkas.simplex.exact;

import dev.farkas.number.Rational;
import dev.farkas.solve.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Solves {@code M x = b} over the rationals by Dixon's method. One solve modulo a prime p gives the next digit of x in
 * base p, and the residual, divided by p, stays as small as the matrix. Once the digits are twice as long as the
 * fractions, those can be reconstructed. So the big numbers appear only at the end, and the time follows the size of
 * the answer, not that of a bound on it.
 */
final class PadicLifting {
    /** A residual below this, in a row whose entries add up to less, can be updated in longs. */
    private static final int SMALL_BITS = 61;

    /** Bits by which a numerator must stay below the modulus to be believed. The final test is exact all the same. */
    private static final int MARGIN = 40;

    private final IntegerLine[] rows;
    private final BigInteger[] side;
    private final UnaryOperator<long[]> modularSolve;
    private final Modulus modulus;
    private final Budget budget;
    private final BigInteger[] residual;

    /** Each row's entries as longs, where they are small enough. */
    private final long[] @Nullable [] smallRows;

    private final List<long[]> digits = new ArrayList<>();

    /** Entry k is p to the power 2^k. */
    private final List<BigInteger> squares = new ArrayList<>();

    PadicLifting(
            IntegerLine[] rows, BigInteger[] side, UnaryOperator<long[]> modularSolve, Modulus modulus, Budget budget) {
        this.rows = rows;
        this.side = side;
        this.modularSolve = modularSolve;
        this.modulus = modulus;
        this.budget = budget;
        residual = side.clone();
        smallRows = new long[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            BigInteger size = BigInteger.ZERO;
            long[] small = new long[rows[i].value.length];
            for (int k = 0; k < small.length; k++) {
                size = size.add(rows[i].value[k].abs());
                small[k] = rows[i].value[k].longValue();
            }
            if (size.bitLength() <= SMALL_BITS) smallRows[i] = small;
        }
        squares.add(modulus.big);
    }

    /** Returns x, given the work of one modular solve. */
    Fractions solve(long solveWork) {
        for (int wanted = 2; ; wanted += 1 + wanted / 6) {
            while (digits.size() < wanted) {
                budget.checkpoint(solveWork);
                lift();
            }
            Fractions x = reconstruct();
            if (x != null && satisfies(x)) return x;
        }
    }

    private void lift() {
        long[] reduced = new long[rows.length];
        for (int i = 0; i < rows.length; i++) reduced[i] = modulus.residue(residual[i]);
        long[] digit = modularSolve.apply(reduced);
        digits.add(digit);
        for (int i = 0; i < rows.length; i++) {
            int[] index = rows[i].index;
            long[] small = smallRows[i];
            if (small != null && residual[i].bitLength() <= SMALL_BITS + 1) {
                // The difference overflows, but its quotient by p does not, so arithmetic modulo 2⁶⁴ finds that.
                long rest = residual[i].longValue();
                for (int k = 0; k < index.length; k++) rest -= small[k] * digit[index[k]];
                residual[i] = BigInteger.valueOf(rest * modulus.inverseInWords);
            } else {
                BigInteger rest = residual[i];
                for (int k = 0; k < index.length; k++) {
                    rest = rest.subtract(rows[i].value[k].multiply(BigInteger.valueOf(digit[index[k]])));
                }
                residual[i] = rest.divide(modulus.big);
            }
        }
    }

    /**
     * A random combination of the entries has nearly the whole common denominator, so a single reconstruction tells
     * whether there are enough digits. With the denominator known, each numerator needs only half of them.
     */
    private @Nullable Fractions reconstruct() {
        BigInteger power = modulus.big.pow(digits.size());
        budget.checkpoint(costOfProduct(power) * 20 + 4L * rows.length * digits.size());
        Optional<Rational> mixed = Rational.reconstruct(randomCombination(), power);
        if (mixed.isEmpty()) return null;
        BigInteger denominator = mixed.get().denominator();
        int longest = Math.max(mixed.get().numerator().bitLength(), denominator.bitLength());
        int length = Math.min(digits.size(), (longest + 4 * MARGIN) / 61 + 1);
        BigInteger shorter = modulus.big.pow(length);
        BigInteger[] numerators = new BigInteger[rows.length];
        for (int i = 0; i < rows.length; i++) {
            budget.checkpoint(4 * costOfProduct(shorter));
            int entry = i;
            numerators[i] = balanced(
                    value(k -> BigInteger.valueOf(digits.get(k)[entry]), 0, length)
                            .multiply(denominator),
                    shorter);
            if (numerators[i].bitLength() < shorter.bitLength() - MARGIN) continue;
            // The combination happened to cancel a factor of this entry's denominator.
            BigInteger whole = value(k -> BigInteger.valueOf(digits.get(k)[entry]), 0, digits.size());
            Optional<Rational> rest = Rational.reconstruct(whole.multiply(denominator), power);
            if (rest.isEmpty()) return null;
            for (int earlier = 0; earlier < i; earlier++) {
                numerators[earlier] = numerators[earlier].multiply(rest.get().denominator());
            }
            numerators[i] = rest.get().numerator();
            denominator = denominator.multiply(rest.get().denominator());
        }
        return new Fractions(numerators, denominator);
    }

    private BigInteger randomCombination() {
        int[] weights =
                new SplittableRandom(digits.size()).ints(rows.length, 1, 1 << 8).toArray();
        return value(
                k -> {
                    long high = 0;
                    long low = 0;
                    long[] digit = digits.get(k);
                    for (int i = 0; i < digit.length; i++) {
                        high += weights[i] * (digit[i] >>> 31);
                        low += weights[i] * (digit[i] & Integer.MAX_VALUE);
                    }
                    return BigInteger.valueOf(high).shiftLeft(31).add(BigInteger.valueOf(low));
                },
                0,
                digits.size());
    }

    /** Returns the number with some digits in base p, by halves, so that the products are balanced. */
    private BigInteger value(IntFunction<BigInteger> digit, int from, int count) {
        if (count == 1) return digit.apply(from);
        int level = 31 - Integer.numberOfLeadingZeros(count - 1);
        while (squares.size() <= level) {
            squares.add(squares.get(squares.size() - 1).pow(2));
        }
        int half = 1 << level;
        return value(digit, from + half, count - half)
                .multiply(squares.get(level))
                .add(value(digit, from, half));
    }

    private static BigInteger balanced(BigInteger value, BigInteger power) {
        BigInteger residue = value.mod(power);
        BigInteger negative = residue.subtract(power);
        return negative.bitLength() < residue.bitLength() ? negative : residue;
    }

    private boolean satisfies(Fractions x) {
        for (int i = 0; i < rows.length; i++) {
            budget.checkpoint(rows[i].index.length * (10L + x.denominator.bitLength() / 32));
            if (!rows[i].dot(x.numerators).equals(side[i].multiply(x.denominator))) return false;
        }
        return true;
    }

    private static long costOfProduct(BigInteger factor) {
        long words = factor.bitLength() / 64L + 4;
        return words * words / 2;
    }
}
