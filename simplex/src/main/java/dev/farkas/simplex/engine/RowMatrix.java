package dev.farkas.simplex.engine;

import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.part.WorkVector;
import java.util.Arrays;

/**
 * The constraint matrix by rows, for products y·A with a sparse y. Each row keeps the variables that can enter at its
 * front, so a product touches no others. Moving a variable in or out takes constant time for each of its entries.
 */
final class RowMatrix {
    private final CompressedMatrix columns;
    private final int[] start;
    private final int[] activeEnd;
    private final int[] variable;
    private final double[] value;

    /** Where each entry of {@link #columns} lies here, and the reverse. */
    private final int[] placeOf;

    private final int[] entryAt;
    private final boolean[] active;

    /** Starts with every variable active. */
    RowMatrix(CompressedMatrix columns, int rowCount) {
        this.columns = columns;
        int entries = columns.entryCount();
        start = new int[rowCount + 1];
        for (int k = 0; k < entries; k++) start[columns.index[k] + 1]++;
        for (int row = 0; row < rowCount; row++) start[row + 1] += start[row];
        activeEnd = Arrays.copyOf(start, rowCount);
        variable = new int[entries];
        value = new double[entries];
        placeOf = new int[entries];
        entryAt = new int[entries];
        for (int j = 0; j < columns.lineCount(); j++) {
            for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
                store(activeEnd[columns.index[k]]++, k, j, columns.value[k]);
            }
        }
        active = new boolean[columns.lineCount()];
        Arrays.fill(active, true);
    }

    void setActive(int j, boolean wanted) {
        if (active[j] == wanted) return;
        active[j] = wanted;
        for (int k = columns.start[j], end = columns.start[j + 1]; k < end; k++) {
            int row = columns.index[k];
            int border = wanted ? activeEnd[row]++ : --activeEnd[row];
            store(placeOf[k], entryAt[border], variable[border], value[border]);
            store(border, k, j, columns.value[k]);
        }
    }

    private void store(int place, int entry, int j, double coefficient) {
        variable[place] = j;
        value[place] = coefficient;
        entryAt[place] = entry;
        placeOf[entry] = place;
    }

    /** Sets the product to y·A in the active variables, and returns the work. */
    long multiply(WorkVector y, WorkVector product) {
        product.clear();
        int[] rows = y.indices();
        long entries = 0;
        for (int k = 0; k < y.count(); k++) entries += activeEnd[rows[k]] - start[rows[k]];
        if (entries < product.size()) {
            multiplyAndList(y, product);
            return 2 * entries + 4L * y.count();
        }
        double[] sum = product.values();
        for (int k = 0; k < y.count(); k++) {
            int row = rows[k];
            double factor = y.get(row);
            for (int at = start[row], end = activeEnd[row]; at < end; at++) sum[variable[at]] += factor * value[at];
        }
        product.relist();
        return entries + product.size() + 4L * y.count();
    }

    private void multiplyAndList(WorkVector y, WorkVector product) {
        double[] sum = product.values();
        int[] listed = product.indices();
        int count = 0;
        for (int k = 0; k < y.count(); k++) {
            int row = y.index(k);
            double factor = y.get(row);
            for (int at = start[row], end = activeEnd[row]; at < end; at++) {
                int j = variable[at];
                double old = sum[j];
                // Counts j if the old sum is zero, without a branch that would be unpredictable.
                listed[count] = j;
                count += (int) (((Double.doubleToRawLongBits(old) & Long.MAX_VALUE) - 1) >>> 63);
                sum[j] = old + factor * value[at] + WorkVector.CANCELLED;
            }
        }
        product.setCount(count);
    }
}
