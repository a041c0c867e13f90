package dev.farkas.simplex.engine;

import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.part.WorkVector;

/** The values of the basic variables, which solve {@code B x = -N x_N}, beside copies of their bounds, all by row. */
final class BasicValues {
    final double[] value;
    final double[] lower;
    final double[] upper;
    private final CompressedMatrix columns;
    private final Bounds bounds;
    private final Partition partition;
    private final BasisInverse inverse;
    private final WorkVector scratch;

    BasicValues(CompressedMatrix columns, Bounds bounds, Partition partition, BasisInverse inverse) {
        int rowCount = partition.basic.length;
        this.columns = columns;
        this.bounds = bounds;
        this.partition = partition;
        this.inverse = inverse;
        value = new double[rowCount];
        lower = new double[rowCount];
        upper = new double[rowCount];
        scratch = new WorkVector(rowCount);
    }

    void recompute() {
        scratch.clear();
        for (int j = 0; j < columns.lineCount(); j++) {
            if (partition.isBasic(j)) continue;
            double x = partition.nonbasicValue(j);
            if (x != 0) columns.addTo(scratch.values(), j, -x);
        }
        scratch.relist();
        inverse.solve(scratch);
        for (int row = 0; row < value.length; row++) set(row, scratch.get(row));
    }

    /** Sets a row's value, and fetches the bounds of the variable that is basic there. */
    void set(int row, double x) {
        value[row] = x;
        lower[row] = bounds.lower[partition.basic[row]];
        upper[row] = bounds.upper[partition.basic[row]];
    }

    /** Follows a nonbasic move by {@code step} along a column of the tableau. */
    void move(WorkVector column, double step) {
        int[] rows = column.indices();
        double[] entries = column.values();
        for (int k = 0, count = column.count(); k < count; k++) value[rows[k]] -= step * entries[rows[k]];
    }

    /** Returns how far a row's value is outside its bounds; not positive if it is within them. */
    double violation(int row) {
        return Math.max(lower[row] - value[row], value[row] - upper[row]);
    }

    double largestViolation() {
        double largest = 0;
        for (int row = 0; row < value.length; row++) largest = Math.max(largest, violation(row));
        return largest;
    }

    double totalViolation() {
        double total = 0;
        for (int row = 0; row < value.length; row++) total += Math.max(violation(row), 0);
        return total;
    }

    /** Returns the value of every variable. */
    double[] point() {
        double[] x = new double[columns.lineCount()];
        for (int j = 0; j < x.length; j++) x[j] = valueOf(j);
        return x;
    }

    double valueOf(int variable) {
        return partition.isBasic(variable) ? value[partition.rowOf[variable]] : partition.nonbasicValue(variable);
    }
}
