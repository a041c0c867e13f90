package dev.farkas.benchmarks.factorisation;

import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.VectorView;
import dev.farkas.simplex.part.WorkVector;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An immutable copy of a vector's non-zeros, in the order that they had. */
final class SparseVector {
    final int[] indices;
    final double[] values;

    private SparseVector(int[] indices, double[] values) {
        this.indices = indices;
        this.values = values;
    }

    static SparseVector of(VectorView vector) {
        int[] indices = IntStream.range(0, vector.count()).map(vector::index).toArray();
        return new SparseVector(
                indices, Arrays.stream(indices).mapToDouble(vector::get).toArray());
    }

    static SparseVector column(BasisMatrix basis, int column) {
        int[] entries = IntStream.range(basis.start(column), basis.end(column)).toArray();
        return new SparseVector(
                Arrays.stream(entries).map(basis::row).toArray(),
                Arrays.stream(entries).mapToDouble(basis::value).toArray());
    }

    void copyTo(WorkVector vector) {
        vector.clear();
        for (int k = 0; k < indices.length; k++) vector.add(indices[k], values[k]);
    }

    boolean matches(SparseVector other) {
        return Arrays.equals(indices, other.indices) && Arrays.equals(values, other.values);
    }
}
