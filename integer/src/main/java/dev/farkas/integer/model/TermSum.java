package dev.farkas.integer.model;

import dev.farkas.integer.part.Terms;

/** A reusable sum of sparse vectors. It knows the size of what went into each entry, and so what is only rounding. */
public final class TermSum {
    /** An entry below this share of its terms has cancelled. */
    private static final double CANCELLED = 1e-13;

    private final double[] values;
    private final double[] sizes;
    private final int[] indices;
    private int count;

    public TermSum(int dimension) {
        values = new double[dimension];
        sizes = new double[dimension];
        indices = new int[dimension];
    }

    public void clear() {
        for (int k = 0; k < count; k++) {
            values[indices[k]] = 0;
            sizes[indices[k]] = 0;
        }
        count = 0;
    }

    public void add(int index, double value) {
        if (value == 0) return;
        if (sizes[index] == 0) indices[count++] = index;
        values[index] += value;
        sizes[index] += Math.abs(value);
    }

    public void add(Terms terms, double factor) {
        for (int k = 0; k < terms.size(); k++) add(terms.index(k), factor * terms.value(k));
    }

    /** Returns the number of entries that have been added to; some may be zero. */
    public int count() {
        return count;
    }

    public int index(int k) {
        return indices[k];
    }

    public double get(int index) {
        return Math.abs(values[index]) <= CANCELLED * sizes[index] ? 0 : values[index];
    }

    /** Returns how far {@link #get} may be from the true sum. */
    public double error(int index) {
        return Math.abs(values[index] - get(index)) + Numbers.LAST_DIGITS * sizes[index];
    }

    /** Returns the sum of the sizes of what was added to an entry. */
    public double size(int index) {
        return sizes[index];
    }

    /** Returns the entries that are not zero, in the order in which they first came. */
    public Terms toTerms() {
        int[] kept = new int[count];
        double[] sums = new double[count];
        int size = 0;
        for (int k = 0; k < count; k++) {
            kept[size] = indices[k];
            sums[size] = get(indices[k]);
            if (sums[size] != 0) size++;
        }
        return Terms.of(kept, sums, 0, size);
    }
}
