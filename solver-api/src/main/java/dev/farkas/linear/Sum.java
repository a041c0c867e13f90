package dev.farkas.linear;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.math.BigInteger;

/** A running sum, in doubles or in rationals, that also knows the total size of its terms. */
abstract sealed class Sum {
    /** The sum of the terms' absolute values. */
    double size;

    static Sum zero(boolean exact) {
        return exact ? new Exact() : new Rounded();
    }

    /** Adds {@code sign * a[i]}. */
    abstract Sum add(int sign, RealVector a, int i);

    /** Adds {@code sign * a[i] * b[j]}. */
    abstract void addProduct(int sign, RealVector a, int i, RealVector b, int j);

    /** Adds {@code sign * factor * b[j]}, where the factor is a sum of the same kind. */
    abstract void addProduct(int sign, Sum factor, RealVector b, int j);

    abstract Sum copy();

    abstract int signum();

    abstract double value();

    abstract Rational exact();

    /** Returns a bound on the distance from {@link #value} to the sum of the exact terms. */
    abstract double error();

    /** Neumaier's compensated sum, whose error does not grow with the number of terms. */
    private static final class Rounded extends Sum {
        private double sum;
        private double lost;

        private void add(double term, double termSize) {
            double next = sum + term;
            lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
            sum = next;
            size += termSize;
        }

        @Override
        Sum add(int sign, RealVector a, int i) {
            add(sign * a.get(i), Math.abs(a.get(i)));
            return this;
        }

        @Override
        void addProduct(int sign, RealVector a, int i, RealVector b, int j) {
            double product = a.get(i) * b.get(j);
            // A factor or product near underflow has lost digits, so the error of the sum is no longer known.
            double least = Math.min(Math.abs(a.get(i)), Math.abs(b.get(j)));
            boolean underflow = least != 0 && (least < 1e-290 || Math.abs(product) < 1e-260);
            add(sign * product, underflow ? Double.NaN : Math.abs(product));
        }

        @Override
        void addProduct(int sign, Sum factor, RealVector b, int j) {
            add(sign * factor.value() * b.get(j), factor.size * Math.abs(b.get(j)));
        }

        @Override
        Sum copy() {
            Rounded copy = new Rounded();
            copy.sum = sum;
            copy.lost = lost;
            copy.size = size;
            return copy;
        }

        @Override
        int signum() {
            return (int) Math.signum(value());
        }

        @Override
        double value() {
            return sum + lost;
        }

        @Override
        Rational exact() {
            return Rational.ofDecimal(value());
        }

        /** A term has at most three factors, each rounded once, and is rounded twice itself; then the sum is. */
        @Override
        double error() {
            return 0x1p-50 * size;
        }
    }

    /**
     * A fraction that is reduced only when read. The entries of an exact solution have long denominators that mostly
     * divide one another, so a test for that replaces nearly every greatest common divisor.
     */
    private static final class Exact extends Sum {
        private BigInteger top = BigInteger.ZERO;
        private BigInteger bottom = BigInteger.ONE;

        private void add(int sign, BigInteger termTop, BigInteger termBottom, double termSize) {
            if (termTop.signum() == 0) return;
            BigInteger[] division = bottom.divideAndRemainder(termBottom);
            BigInteger scale = division[0];
            if (division[1].signum() != 0) {
                BigInteger missing = Rational.of(division[1], termBottom).denominator();
                scale = bottom.divide(termBottom.divide(missing));
                top = top.multiply(missing);
                bottom = bottom.multiply(missing);
            }
            BigInteger term = termTop.multiply(scale);
            top = sign > 0 ? top.add(term) : top.subtract(term);
            size += termSize;
        }

        @Override
        Sum add(int sign, RealVector a, int i) {
            Rational term = a.exact(i);
            add(sign, term.numerator(), term.denominator(), Math.abs(a.get(i)));
            return this;
        }

        @Override
        void addProduct(int sign, RealVector a, int i, RealVector b, int j) {
            if (a.signum(i) == 0 || b.signum(j) == 0) return;
            Rational x = a.exact(i);
            Rational y = b.exact(j);
            add(
                    sign,
                    x.numerator().multiply(y.numerator()),
                    x.denominator().multiply(y.denominator()),
                    Math.abs(a.get(i) * b.get(j)));
        }

        @Override
        void addProduct(int sign, Sum factor, RealVector b, int j) {
            Exact x = (Exact) factor;
            Rational y = b.exact(j);
            add(sign, x.top.multiply(y.numerator()), x.bottom.multiply(y.denominator()), x.size * Math.abs(b.get(j)));
        }

        @Override
        Sum copy() {
            Exact copy = new Exact();
            copy.top = top;
            copy.bottom = bottom;
            copy.size = size;
            return copy;
        }

        @Override
        int signum() {
            return top.signum();
        }

        @Override
        double value() {
            // Leading bits are enough, and spare the reduction.
            int topShift = Math.max(top.bitLength() - 128, 0);
            int bottomShift = Math.max(bottom.bitLength() - 128, 0);
            double leading = Rational.of(top.shiftRight(topShift), bottom.shiftRight(bottomShift))
                    .doubleValue();
            return Math.scalb(leading, topShift - bottomShift);
        }

        @Override
        Rational exact() {
            return Rational.of(top, bottom);
        }

        @Override
        double error() {
            return 0;
        }
    }
}
