package dev.farkas.graph.structure;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Budget;

/**
 * Exact arithmetic on a problem's numbers, scaled to whole ones by their common denominator and held in longs.
 *
 * <p>A solver says how far its values can outgrow the data. If that fits, every operation is the machine's own. If not,
 * the arithmetic is <em>wide</em>: a long from 2^62 on stands for an entry in a table of big integers, and its negative
 * for the negative of that. So a method is written once, never rounds and never overflows. In both modes a value may be
 * negated and compared with zero or {@link #INFINITY} directly; all else must go through the methods here.
 */
public final class Arithmetic {
    /** Above every number. It may be compared, but not added. */
    public static final long INFINITY = Long.MAX_VALUE;

    private static final long BIG = BigIntegers.FIRST_HANDLE;

    /** A whole double below this is the number that it stands for. */
    private static final double WHOLE = 1e15;

    /** Enough for any doubles, of whatever sizes. */
    private static final int DENOMINATOR_BITS = 8192;

    private final BigIntegers table = new BigIntegers();
    private final Budget budget;
    private final Rational unit;
    private final boolean wide;
    private final boolean plain;

    /**
     * Prepares to work on some data, whose infinities are ignored.
     *
     * @param growth no value that the solver computes is more than this times the largest of the data
     */
    public Arithmetic(double growth, Budget budget, RealVector... data) {
        this.budget = budget;
        Rational scale = Rational.ONE;
        double largest = 1;
        boolean whole = true;
        for (RealVector vector : data) {
            for (int k = 0; k < vector.size(); k++) {
                double size = Math.abs(vector.get(k));
                if (size >= WHOLE || size != (long) size || vector.isRational(k)) {
                    if (!vector.isFinite(k)) continue;
                    whole = false;
                    scale = clearing(scale, vector.exact(k));
                }
                if (size > largest) largest = size;
            }
            budget.checkpoint(vector.size());
        }
        unit = scale;
        wide = !(largest * scale.doubleValue() * growth < BIG / 2);
        plain = whole;
    }

    private Rational clearing(Rational scale, Rational value) {
        budget.checkpoint(20);
        Rational scaled = value.multiply(scale);
        if (scaled.isInteger()) return scale;
        Rational larger = scale.multiply(Rational.of(scaled.denominator()));
        if (larger.numerator().bitLength() > DENOMINATOR_BITS) {
            throw new UsageException(
                    "the numbers' common denominator is past the limit of " + DENOMINATOR_BITS + " bits");
        }
        return larger;
    }

    /** Returns an entry of the data, scaled. */
    public long of(RealVector data, int index) {
        if (plain) return (long) data.get(index); // which turns an infinity into INFINITY
        budget.checkpoint(20);
        return data.isFinite(index)
                ? table.hold(data.exact(index).multiply(unit).numerator())
                : INFINITY;
    }

    /** Returns an array of zeros. Only values in such arrays outlive {@link #tidy}. */
    public long[] newArray(int length) {
        long[] array = new long[length];
        if (wide) table.watch(array);
        return array;
    }

    /** Returns a value that is from now on safe from {@link #tidy}, wherever it is kept. */
    public long keep(long value) {
        newArray(1)[0] = value;
        return value;
    }

    /** Frees the big integers that are no longer in use, if there are enough of them. Call it between steps. */
    public void tidy() {
        if (wide) table.sweep();
    }

    /** Returns {@code a + b}. */
    public long add(long a, long b) {
        return wide ? table.add(a, b) : a + b;
    }

    /** Returns {@code a - b}. */
    public long subtract(long a, long b) {
        return wide ? table.add(a, -b) : a - b;
    }

    /** Returns {@code a / 2}, rounded down. */
    public long half(long a) {
        return wide ? table.hold(table.valueOf(a).shiftRight(1)) : a >> 1;
    }

    /** Tells whether {@code a < b}. */
    public boolean less(long a, long b) {
        return wide ? table.less(a, b) : a < b;
    }

    /** Returns the smaller. */
    public long min(long a, long b) {
        return less(b, a) ? b : a;
    }

    /** Returns the larger. */
    public long max(long a, long b) {
        return less(a, b) ? b : a;
    }

    /** Returns a value in the problem's own units. */
    public Rational exact(long value) {
        return (Math.abs(value) < BIG ? Rational.of(value) : Rational.of(table.valueOf(value))).divide(unit);
    }

    /** Returns a value in the problem's own units, rounded. */
    public double approximate(long value) {
        return plain && !wide ? (double) value : exact(value).doubleValue();
    }

    /** Returns the first so many values in the problem's own units, each divided by 1 or 2. */
    public RealVector vector(long[] values, int count, int divisor) {
        if (plain && areSmall(values, count)) {
            double[] doubles = new double[count];
            for (int k = 0; k < count; k++) doubles[k] = values[k] / (double) divisor;
            return RealVector.of(doubles);
        }
        RealVector.Builder vector = RealVector.builder();
        for (int k = 0; k < count; k++) {
            budget.checkpoint(20);
            Rational value = exact(values[k]).divide(Rational.of(divisor));
            double rounded = value.doubleValue();
            if (Double.isFinite(rounded)
                    && Math.abs(values[k]) < WHOLE
                    && Rational.ofDecimal(rounded).equals(value)) {
                vector.add(rounded);
            } else {
                vector.add(value);
            }
        }
        return vector.build();
    }

    /** Even a half of these has at most 15 digits. */
    private static boolean areSmall(long[] values, int count) {
        for (int k = 0; k < count; k++) {
            if (Math.abs(values[k]) >= WHOLE / 10) return false;
        }
        return true;
    }
}
