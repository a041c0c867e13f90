package dev.farkas.linear;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable matrix stored by columns. Column {@code j} has the entries from {@code start(j)} up to {@code end(j)},
 * by rising row, and none of them is zero.
 */
public final class SparseMatrix {
    private final int[] start;
    private final int[] row;
    private final RealVector values;

    private SparseMatrix(int[] start, int[] row, RealVector values) {
        this.start = start;
        this.row = row;
        this.values = values;
    }

    /** Sorts triplets in linear time, sums those in one place exactly, and drops zeros. */
    static SparseMatrix ofTriplets(int rowCount, int columnCount, int[] rows, int[] columns, RealVector values) {
        int[] order = new int[values.size()];
        Arrays.setAll(order, k -> k);
        order = sortedBy(columns, columnCount, sortedBy(rows, rowCount, order));
        int[] start = new int[columnCount + 1];
        int[] row = new int[order.length];
        RealVector.Builder kept = RealVector.builder();
        int next = 0;
        while (next < order.length) {
            int first = order[next++];
            Rational sum = null;
            while (next < order.length && rows[order[next]] == rows[first] && columns[order[next]] == columns[first]) {
                sum = (sum == null ? values.exact(first) : sum).add(values.exact(order[next++]));
            }
            if (sum == null ? values.signum(first) == 0 : sum.isZero()) continue;
            row[kept.size()] = rows[first];
            start[columns[first] + 1]++;
            if (sum == null) {
                kept.add(values, first);
            } else {
                kept.add(BulkBuilder.inRange(sum));
            }
        }
        for (int j = 0; j < columnCount; j++) start[j + 1] += start[j];
        return new SparseMatrix(start, Arrays.copyOf(row, kept.size()), kept.build());
    }

    /** A stable counting sort. */
    private static int[] sortedBy(int[] key, int keyCount, int[] items) {
        int[] next = new int[keyCount + 1];
        for (int item : items) next[key[item] + 1]++;
        for (int k = 0; k < keyCount; k++) next[k + 1] += next[k];
        int[] sorted = new int[items.length];
        for (int item : items) sorted[next[key[item]]++] = item;
        return sorted;
    }

    /** Returns the number of non-zeros. */
    public int entryCount() {
        return row.length;
    }

    /** Returns the first entry of a column. */
    public int start(int column) {
        return start[column];
    }

    /** Returns the entry after the last of a column. */
    public int end(int column) {
        return start[column + 1];
    }

    /** Returns the row of an entry. */
    public int row(int entry) {
        return row[entry];
    }

    /** Returns the values, by entry. */
    public RealVector values() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof SparseMatrix other
                && Arrays.equals(start, other.start)
                && Arrays.equals(row, other.row)
                && values.equals(other.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(row) + values.hashCode();
    }
}
