package dev.farkas.simplex.factorisation;

import dev.farkas.plugin.UsageException;
import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.WorkVector;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** EJML's dense LU with partial pivoting, which ignores sparsity: a baseline, and cubic in the number of rows. */
public final class DenseLu extends EtaUpdated {
    /** A factorisation of this size takes some seconds, and no limit can interrupt it. */
    private static final int MOST_ROWS = 1500;

    private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();
    private final DMatrixRMaj matrix = new DMatrixRMaj(0, 0);
    private double[] permuted = new double[0];

    @Override
    public String name() {
        return "dense-lu";
    }

    @Override
    public String description() {
        return "EJML's dense LU, with product-form updates; up to " + MOST_ROWS + " rows";
    }

    @Override
    void factoriseBase(BasisMatrix basis) {
        int size = basis.size();
        if (size > MOST_ROWS) {
            throw new UsageException("dense-lu takes up to " + MOST_ROWS + " rows, and this basis has " + size
                    + "; choose factorisation=sparse-lu or forrest-tomlin");
        }
        budget.checkpoint((long) size * size * size / 3);
        permuted = new double[size];
        matrix.reshape(size, size);
        matrix.zero();
        for (int column = 0; column < size; column++) {
            for (int k = basis.start(column); k < basis.end(column); k++) {
                matrix.set(basis.row(k), column, basis.value(k));
            }
        }
        if (size == 0) return;
        lu.decompose(matrix);
        for (int step = 0; step < size; step++) {
            if (!(Math.abs(lu.getLU().get(step, step)) >= LuFactors.LEAST_PIVOT)) {
                MarkowitzLu.reportDependencies(basis, step, lu.getPivot()[step]);
                return;
            }
        }
    }

    @Override
    void solveBase(WorkVector vector) {
        if (vector.size() == 0) return;
        for (int step = 0; step < permuted.length; step++) permuted[step] = vector.get(lu.getPivot()[step]);
        double[] factors = lu.getLU().data;
        int size = permuted.length;
        // L has a unit diagonal that is not stored, which EJML's triangular solves do not allow for.
        for (int row = 1; row < size; row++) {
            double sum = permuted[row];
            for (int column = 0; column < row; column++) sum -= factors[row * size + column] * permuted[column];
            permuted[row] = sum;
        }
        TriangularSolver_DDRM.solveU(factors, permuted, size);
        System.arraycopy(permuted, 0, vector.values(), 0, size);
        vector.relist();
        budget.charge((long) size * size);
    }

    @Override
    void solveBaseTransposed(WorkVector vector) {
        if (vector.size() == 0) return;
        double[] factors = lu.getLU().data;
        int size = permuted.length;
        System.arraycopy(vector.values(), 0, permuted, 0, size);
        TriangularSolver_DDRM.solveTranU(factors, permuted, size);
        for (int row = size - 1; row >= 0; row--) {
            double solved = permuted[row];
            for (int column = 0; column < row; column++) permuted[column] -= factors[row * size + column] * solved;
            vector.values()[lu.getPivot()[row]] = solved;
        }
        vector.relist();
        budget.charge((long) size * size);
    }

    @Override
    long baseNonZeros() {
        return matrix.getNumElements();
    }
}
