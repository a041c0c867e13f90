package dev.farkas.benchmarks.nonlinear;

import dev.farkas.nonlinear.algebra.Entries;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/** The positive definite Laplacian of a grid, such as {@code 30x30x30}, as one triangle. */
record Lattice(int size, Entries triangle) {
    static Lattice of(String shape) {
        int[] sides =
                Arrays.stream(shape.split("x")).mapToInt(Integer::parseInt).toArray();
        int size = Arrays.stream(sides).reduce(1, Math::multiplyExact);
        Entries.Builder entries = new Entries.Builder();
        for (int node = 0; node < size; node++) {
            entries.add(node, node, 2.0 * sides.length);
            int stride = 1;
            for (int side : sides) {
                if (node / stride % side > 0) entries.add(node, node - stride, -1);
                stride *= side;
            }
        }
        return new Lattice(size, entries.build());
    }

    /** Returns the whole matrix for EJML, with each row and column moved to a given place. */
    DMatrixSparseCSC permuted(int[] place) {
        DMatrixSparseTriplet all = new DMatrixSparseTriplet(size, size, 2 * triangle.size());
        for (int k = 0; k < triangle.size(); k++) {
            int i = place[triangle.row[k]];
            int j = place[triangle.column[k]];
            all.addItem(i, j, triangle.value[k]);
            if (i != j) all.addItem(j, i, triangle.value[k]);
        }
        return DConvertMatrixStruct.convert(all, new DMatrixSparseCSC(size, size));
    }
}
