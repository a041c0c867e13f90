package dev.farkas.proof;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable sparse vector of fractions, with rising indices and no zeros. */
public final class LinearForm {
    /** The form with no terms. */
    public static final LinearForm ZERO = new LinearForm(new int[0], new Rational[0]);

    private final int[] indices;
    private final Rational[] values;

    private LinearForm(int[] indices, Rational[] values) {
        this.indices = indices;
        this.values = values;
    }

    /** Returns the form with a value for each index, in any order. No index may be negative or come twice. */
    public static LinearForm of(int[] indices, List<Rational> values) {
        if (indices.length != values.size()) throw new IllegalArgumentException("each index needs one value");
        long[] order = new long[indices.length];
        Arrays.setAll(order, k -> (long) indices[k] << 32 | k);
        Arrays.sort(order);
        int[] keptIndices = new int[order.length];
        Rational[] keptValues = new Rational[order.length];
        int count = 0;
        int previous = -1;
        for (long entry : order) {
            int index = (int) (entry >> 32);
            if (index <= previous) throw new IllegalArgumentException("index " + index + " is negative or repeated");
            previous = index;
            keptIndices[count] = index;
            keptValues[count] = values.get((int) entry);
            if (!keptValues[count].isZero()) count++;
        }
        return new LinearForm(Arrays.copyOf(keptIndices, count), Arrays.copyOf(keptValues, count));
    }

    /** Returns the form with the entries of a finite vector. */
    public static LinearForm of(RealVector vector) {
        int[] indices = IntStream.range(0, vector.size()).toArray();
        return of(indices, Arrays.stream(indices).mapToObj(vector::exact).toList());
    }

    /** Returns the form that is one variable. */
    public static LinearForm unit(int index) {
        return of(new int[] {index}, List.of(Rational.ONE));
    }

    /** Returns the number of terms. */
    public int size() {
        return indices.length;
    }

    /** Returns the index of term {@code k}. */
    public int index(int k) {
        return indices[k];
    }

    /** Returns the coefficient of term {@code k}. */
    public Rational value(int k) {
        return values[k];
    }

    /** Returns the coefficient at an index, which may be zero. */
    public Rational at(int index) {
        int k = Arrays.binarySearch(indices, index);
        return k < 0 ? Rational.ZERO : values[k];
    }

    /** Returns this form times a number. */
    public LinearForm times(Rational factor) {
        if (factor.isZero()) return ZERO;
        return new LinearForm(
                indices, Arrays.stream(values).map(factor::multiply).toArray(Rational[]::new));
    }

    /** Returns the value of this form at a point. */
    public Rational dot(LinearForm point) {
        Rational sum = Rational.ZERO;
        for (int k = 0; k < indices.length; k++) sum = sum.add(values[k].multiply(point.at(indices[k])));
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof LinearForm other
                && Arrays.equals(indices, other.indices)
                && Arrays.equals(values, other.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(indices) + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
        for (int k = 0; k < indices.length; k++) text.add(values[k] + " x" + indices[k]);
        return text.toString();
    }
}
