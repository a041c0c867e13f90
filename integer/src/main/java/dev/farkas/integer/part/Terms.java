package dev.farkas.integer.part;

import dev.farkas.linear.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An immutable sparse vector: the coefficients of a row by variable, or of a column by row. None is zero. */
public final class Terms {
    /** No terms at all. */
    public static final Terms NONE = new Terms(new int[0], new double[0]);

    private final int[] indices;
    private final double[] values;

    private Terms(int[] indices, double[] values) {
        this.indices = indices;
        this.values = values;
    }

    /** Copies two arrays of one length, without the zeros. No index may come twice. */
    public static Terms of(int[] indices, double[] values) {
        if (indices.length != values.length) throw new IllegalArgumentException("each index needs one value");
        return of(indices, values, 0, indices.length);
    }

    /** Copies the places from {@code from} up to {@code to} of two arrays likewise. */
    public static Terms of(int[] indices, double[] values, int from, int to) {
        Objects.checkFromToIndex(from, to, Math.min(indices.length, values.length));
        return withoutZeros(Arrays.copyOfRange(indices, from, to), Arrays.copyOfRange(values, from, to));
    }

    private static Terms withoutZeros(int[] indices, double[] values) {
        int zeros = 0;
        for (double value : values) zeros += value == 0 ? 1 : 0;
        if (zeros == 0) return new Terms(indices, values);
        Terms kept = new Terms(new int[values.length - zeros], new double[values.length - zeros]);
        for (int k = 0, count = 0; k < values.length; k++) {
            if (values[k] == 0) continue;
            kept.indices[count] = indices[k];
            kept.values[count++] = values[k];
        }
        return kept;
    }

    /** Returns the sum of some variables, each with the coefficient 1. */
    public static Terms sumOf(int... indices) {
        double[] ones = new double[indices.length];
        Arrays.fill(ones, 1);
        return new Terms(indices.clone(), ones);
    }

    /** Returns the sum of some variables of the program's builder, for {@link LazyConstraints}. */
    public static Terms sumOf(List<Variable> variables) {
        return sumOf(variables.stream().mapToInt(Variable::index).toArray());
    }

    /** Returns the number of terms. */
    public int size() {
        return indices.length;
    }

    /** Returns the variable, or in a column the row, of term {@code k}. */
    public int index(int k) {
        return indices[k];
    }

    /** Returns the coefficient of term {@code k}. */
    public double value(int k) {
        return values[k];
    }

    /** Returns the sum of each coefficient times its entry of a full vector. */
    public double dot(double[] vector) {
        double sum = 0;
        for (int k = 0; k < indices.length; k++) sum += values[k] * vector[indices[k]];
        return sum;
    }

    /** Returns the Euclidean length. */
    public double norm() {
        double sum = 0;
        for (double value : values) sum += value * value;
        return Math.sqrt(sum);
    }

    /** Returns the largest absolute value of a coefficient, or 0 if there is none. */
    public double largest() {
        double largest = 0;
        for (double value : values) largest = Math.max(largest, Math.abs(value));
        return largest;
    }

    /** Returns these terms times a number. */
    public Terms times(double factor) {
        double[] scaled = new double[values.length];
        for (int k = 0; k < scaled.length; k++) scaled[k] = factor * values[k];
        return withoutZeros(indices, scaled);
    }

    /** Returns the constraint that these terms add up to at most a number. */
    public Constraint atMost(double upper) {
        return between(Double.NEGATIVE_INFINITY, upper);
    }

    /** Returns the constraint that these terms add up to at least a number. */
    public Constraint atLeast(double lower) {
        return between(lower, Double.POSITIVE_INFINITY);
    }

    /** Returns the constraint that the sum of these terms lies between two sides, which may be infinite or equal. */
    public Constraint between(double lower, double upper) {
        return new Constraint(this, lower, upper);
    }

    @Override
    public String toString() {
        return IntStream.range(0, size())
                .mapToObj(k -> values[k] + " x" + indices[k])
                .collect(Collectors.joining(" + "));
    }
}
