package dev.farkas.nonlinear.algebra;

import java.util.Arrays;

/** A sparse matrix as a list of entries, in which repeats add up. The places are fixed and the values change. */
public final class Entries {
    public final int[] row;
    public final int[] column;
    public final double[] value;

    private Entries(int[] row, int[] column, double[] value) {
        this.row = row;
        this.column = column;
        this.value = value;
    }

    /** Returns a matrix with no entries. */
    public static Entries none() {
        return new Builder().build();
    }

    /** Returns a matrix with the same places, whose values can change apart from these. */
    public Entries copy() {
        return new Entries(row, column, value.clone());
    }

    public int size() {
        return value.length;
    }

    /** Adds A x to a vector. */
    public void addProduct(double[] x, double[] sum) {
        for (int k = 0; k < value.length; k++) sum[row[k]] += value[k] * x[column[k]];
    }

    /** Adds Aᵀ y to a vector. */
    public void addTransposedProduct(double[] y, double[] sum) {
        for (int k = 0; k < value.length; k++) sum[column[k]] += value[k] * y[row[k]];
    }

    /** Adds A x to a vector, where each entry off the diagonal also stands for its mirror image. */
    public void addSymmetricProduct(double[] x, double[] sum) {
        for (int k = 0; k < value.length; k++) {
            sum[row[k]] += value[k] * x[column[k]];
            if (row[k] != column[k]) sum[column[k]] += value[k] * x[row[k]];
        }
    }

    /** Collects entries. */
    public static final class Builder {
        private int[] row = new int[16];
        private int[] column = new int[16];
        private double[] value = new double[16];
        private int size;

        /** Appends an entry, and returns its place in the list. */
        public int add(int i, int j, double amount) {
            if (size == row.length) {
                row = Arrays.copyOf(row, 2 * size);
                column = Arrays.copyOf(column, 2 * size);
                value = Arrays.copyOf(value, 2 * size);
            }
            row[size] = i;
            column[size] = j;
            value[size] = amount;
            return size++;
        }

        /** Appends all the entries of a matrix, moved down by some rows. */
        public Builder addAll(Entries other, int rowShift) {
            for (int k = 0; k < other.size(); k++) add(other.row[k] + rowShift, other.column[k], other.value[k]);
            return this;
        }

        public Entries build() {
            return new Entries(Arrays.copyOf(row, size), Arrays.copyOf(column, size), Arrays.copyOf(value, size));
        }
    }
}
