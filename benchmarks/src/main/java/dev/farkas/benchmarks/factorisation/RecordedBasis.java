package dev.farkas.benchmarks.factorisation;

import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.solve.Budget;
import java.util.List;

/** Recorded columns, laid end to end as a solver has them. */
final class RecordedBasis implements BasisMatrix {
    /** What the solver asks for until it has met trouble. */
    private static final double PIVOT_THRESHOLD = 0.1;

    private final int[] start;
    private final int[] rows;
    private final double[] values;
    private final Budget budget;

    RecordedBasis(List<SparseVector> columns, Budget budget) {
        this.budget = budget;
        start = new int[columns.size() + 1];
        for (int j = 0; j < columns.size(); j++) start[j + 1] = start[j] + columns.get(j).indices.length;
        rows = new int[start[columns.size()]];
        values = new double[rows.length];
        for (int j = 0; j < columns.size(); j++) {
            SparseVector column = columns.get(j);
            System.arraycopy(column.indices, 0, rows, start[j], column.indices.length);
            System.arraycopy(column.values, 0, values, start[j], column.values.length);
        }
    }

    @Override
    public int size() {
        return start.length - 1;
    }

    @Override
    public int start(int column) {
        return start[column];
    }

    @Override
    public int end(int column) {
        return start[column + 1];
    }

    @Override
    public int row(int entry) {
        return rows[entry];
    }

    @Override
    public double value(int entry) {
        return values[entry];
    }

    @Override
    public double pivotThreshold() {
        return PIVOT_THRESHOLD;
    }

    @Override
    public Budget budget() {
        return budget;
    }

    /** A replay cannot repair the basis, since the steps that follow belong to this one. */
    @Override
    public void reportDependent(int column, int row) {
        throw new IllegalStateException("it finds a recorded basis singular");
    }
}
