package dev.farkas.simplex.engine;

import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.WorkVector;
import java.util.function.Consumer;

/** Tries a factorisation on one equation each way, and measures the residual by plain multiplication. */
final class FactorisationProbe {
    /** A stable solve leaves about 1e-16, however ill-conditioned the basis is. */
    static final double MOST_ERROR = 1e-7;

    private FactorisationProbe() {}

    /** Returns the largest residual as a share of the largest term; NaN if a solve gives that. */
    static double backwardError(BasisMatrix basis, Consumer<WorkVector> solve, Consumer<WorkVector> solveTransposed) {
        int size = basis.size();
        WorkVector x = side(size);
        WorkVector y = side(size);
        double[] rowResidual = x.values().clone();
        double[] columnResidual = y.values().clone();
        solve.accept(x);
        solveTransposed.accept(y);
        double largestX = 1;
        double largestY = 1;
        for (int column = 0; column < size; column++) {
            for (int k = basis.start(column); k < basis.end(column); k++) {
                double rowTerm = basis.value(k) * x.get(column);
                double columnTerm = basis.value(k) * y.get(basis.row(k));
                rowResidual[basis.row(k)] -= rowTerm;
                columnResidual[column] -= columnTerm;
                largestX = Math.max(largestX, Math.abs(rowTerm));
                largestY = Math.max(largestY, Math.abs(columnTerm));
            }
        }
        double error = 0;
        for (int i = 0; i < size; i++) {
            error = Math.max(
                    error, Math.max(Math.abs(rowResidual[i]) / largestX, Math.abs(columnResidual[i]) / largestY));
        }
        return error;
    }

    /** The entries differ, so that a wrong permutation shows. */
    private static WorkVector side(int size) {
        WorkVector side = new WorkVector(size);
        for (int i = 0; i < size; i++) side.add(i, 1 + (double) i / size);
        return side;
    }
}
