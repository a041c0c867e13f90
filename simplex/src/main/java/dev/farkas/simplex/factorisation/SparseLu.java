package dev.farkas.simplex.factorisation;

import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.WorkVector;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * EJML's sparse LU with partial pivoting: the baseline that a general library offers. EJML has no ordering that reduces
 * fill, so it is handed the columns from the shortest to the longest.
 */
public final class SparseLu extends EtaUpdated {
    private final LuUpLooking_DSCC lu = new LuUpLooking_DSCC(null);
    private int[] columnOfStep = new int[0];
    private double[] permuted = new double[0];

    @Override
    public String name() {
        return "sparse-lu";
    }

    @Override
    public String description() {
        return "EJML's sparse LU, with product-form updates";
    }

    @Override
    void factoriseBase(BasisMatrix basis) {
        int size = basis.size();
        permuted = new double[size];
        columnOfStep = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(column -> basis.end(column) - basis.start(column)))
                .mapToInt(Integer::intValue)
                .toArray();
        if (size == 0) return;
        boolean regular = lu.decompose(inOrder(basis));
        budget.checkpoint(20 * baseNonZeros());
        if (!regular) {
            MarkowitzLu.reportDependencies(basis, columnOfStep[size - 1], 0);
            return;
        }
        DMatrixSparseCSC upper = lu.getU();
        for (int row = 0; row < size; row++) {
            int step = lu.getPinv()[row];
            if (!(Math.abs(upper.nz_values[upper.col_idx[step + 1] - 1]) >= LuFactors.LEAST_PIVOT)) {
                MarkowitzLu.reportDependencies(basis, columnOfStep[step], row);
                return;
            }
        }
    }

    private DMatrixSparseCSC inOrder(BasisMatrix basis) {
        int entries = 0;
        for (int column : columnOfStep) entries += basis.end(column) - basis.start(column);
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(basis.size(), basis.size(), entries);
        for (int step = 0; step < basis.size(); step++) {
            for (int k = basis.start(columnOfStep[step]); k < basis.end(columnOfStep[step]); k++) {
                matrix.nz_rows[matrix.nz_length] = basis.row(k);
                matrix.nz_values[matrix.nz_length++] = basis.value(k);
            }
            matrix.col_idx[step + 1] = matrix.nz_length;
        }
        return matrix;
    }

    @Override
    void solveBase(WorkVector vector) {
        if (vector.size() == 0) return;
        for (int row = 0; row < permuted.length; row++) permuted[lu.getPinv()[row]] = vector.get(row);
        TriangularSolver_DSCC.solveL(lu.getL(), permuted);
        TriangularSolver_DSCC.solveU(lu.getU(), permuted);
        for (int step = 0; step < permuted.length; step++) vector.values()[columnOfStep[step]] = permuted[step];
        vector.relist();
        budget.charge(baseNonZeros() + 4L * permuted.length);
    }

    @Override
    void solveBaseTransposed(WorkVector vector) {
        if (vector.size() == 0) return;
        DMatrixSparseCSC upper = lu.getU();
        // EJML has no solve with a transposed U. Each column of U ends with its diagonal entry.
        for (int step = 0; step < permuted.length; step++) {
            double sum = vector.get(columnOfStep[step]);
            int diagonal = upper.col_idx[step + 1] - 1;
            for (int k = upper.col_idx[step]; k < diagonal; k++) sum -= upper.nz_values[k] * permuted[upper.nz_rows[k]];
            permuted[step] = sum / upper.nz_values[diagonal];
        }
        TriangularSolver_DSCC.solveTranL(lu.getL(), permuted);
        for (int row = 0; row < permuted.length; row++) vector.values()[row] = permuted[lu.getPinv()[row]];
        vector.relist();
        budget.charge(baseNonZeros() + 4L * permuted.length);
    }

    @Override
    long baseNonZeros() {
        return Math.max(0, (long) lu.getL().nz_length + lu.getU().nz_length - permuted.length);
    }
}
