package dev.farkas.simplex.part;

import java.util.Arrays;

/**
 * A reusable vector: a full array of values, and a list of where the non-zeros are.
 *
 * <p>Invariant: a value that is not listed is zero, and one that is listed is not. Code that writes to {@link #values}
 * restores it with {@link #relist}, or by filling {@link #indices} and calling {@link #setCount}.
 */
public final class WorkVector implements VectorView {
    /** Values below this are rounding noise in a scaled problem. Dropping them keeps vectors sparse. */
    public static final double NEGLIGIBLE = 1e-14;

    /** Added to a sum so that one which cancels stays non-zero, and is not listed twice. It changes no other sum. */
    public static final double CANCELLED = 1e-100;

    private final double[] values;
    private final int[] indices;
    private int count;

    /** Creates a zero vector. */
    public WorkVector(int size) {
        values = new double[size];
        indices = new int[size + 1];
    }

    /** Returns the dimension. */
    public int size() {
        return values.length;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public int index(int k) {
        return indices[k];
    }

    @Override
    public double get(int index) {
        return values[index];
    }

    /** Returns the values themselves, not a copy. */
    public double[] values() {
        return values;
    }

    /** Returns the list itself. It has one spare place, so that a loop can store first and count afterwards. */
    public int[] indices() {
        return indices;
    }

    /** Sets the length of the list. */
    public void setCount(int count) {
        this.count = count;
    }

    /** Makes the vector zero, in time proportional to its non-zeros. */
    public void clear() {
        if (count > values.length / 4) {
            Arrays.fill(values, 0);
        } else {
            for (int k = 0; k < count; k++) values[indices[k]] = 0;
        }
        count = 0;
    }

    /** Adds to one value. */
    public void add(int index, double amount) {
        double old = values[index];
        if (old == 0) indices[count++] = index;
        values[index] = old + amount + CANCELLED;
    }

    /** Makes this a copy of another vector. */
    public void copyFrom(VectorView source) {
        clear();
        count = source.count();
        for (int k = 0; k < count; k++) {
            int index = source.index(k);
            indices[k] = index;
            values[index] = source.get(index);
        }
    }

    /** Lists the non-zeros anew by looking at every value, and zeroes the {@linkplain #NEGLIGIBLE negligible}. */
    public void relist() {
        int listed = 0;
        for (int i = 0; i < values.length; i++) {
            // All ones if the value is kept. A branch here would be mispredicted about every other time.
            long keep = Double.doubleToRawLongBits(NEGLIGIBLE - Math.abs(values[i])) >> 63;
            values[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(values[i]) & keep);
            indices[listed] = i;
            listed -= (int) keep;
        }
        count = listed;
    }
}
