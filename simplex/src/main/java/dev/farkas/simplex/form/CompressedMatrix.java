package dev.farkas.simplex.form;

import java.util.Arrays;

/** A sparse matrix in plain arrays: line {@code j} has the entries from {@code start[j]} up to {@code start[j + 1]}. */
public final class CompressedMatrix {
    public final int[] start;
    public final int[] index;
    public final double[] value;

    /** Takes over the arrays, which nobody may change afterwards. */
    public CompressedMatrix(int[] start, int[] index, double[] value) {
        this.start = start;
        this.index = index;
        this.value = value;
    }

    public int lineCount() {
        return start.length - 1;
    }

    public int entryCount() {
        return start[start.length - 1];
    }

    public int length(int line) {
        return start[line + 1] - start[line];
    }

    /** Returns the dot product of a line with a full vector. */
    public double dot(int line, double[] vector) {
        double sum = 0;
        for (int k = start[line], end = start[line + 1]; k < end; k++) sum += value[k] * vector[index[k]];
        return sum;
    }

    /** Adds a multiple of a line to a full vector. */
    public void addTo(double[] vector, int line, double factor) {
        for (int k = start[line], end = start[line + 1]; k < end; k++) vector[index[k]] += factor * value[k];
    }

    /** Returns the same matrix by its other lines, of which there are so many. */
    public CompressedMatrix transposed(int otherLines) {
        int[] next = new int[otherLines + 2];
        for (int k = 0; k < entryCount(); k++) next[index[k] + 2]++;
        for (int line = 0; line < otherLines; line++) next[line + 2] += next[line + 1];
        int[] lines = new int[entryCount()];
        double[] values = new double[entryCount()];
        for (int line = 0; line < lineCount(); line++) {
            for (int k = start[line]; k < start[line + 1]; k++) {
                int at = next[index[k] + 1]++;
                lines[at] = line;
                values[at] = value[k];
            }
        }
        return new CompressedMatrix(Arrays.copyOf(next, otherLines + 1), lines, values);
    }
}
