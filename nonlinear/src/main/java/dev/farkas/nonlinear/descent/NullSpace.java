package dev.farkas.nonlinear.descent;

import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.solve.SolveException;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRPDecomposition_F64;

/** Orthonormal bases for the rows of a matrix A and for its null space, from Aᵀ P = Q R. Rows may be dependent. */
final class NullSpace {
    /** With each row scaled to a largest entry of 1, one that adds less than this to the others is dependent. */
    private static final double DEPENDENT = 1e-10;

    /** The directions that change no row. */
    final double[][] basis;

    private final double[][] range;
    private final double[] scale;
    private final int[] order;
    private final DMatrixRMaj triangle;

    NullSpace(Entries matrix, int rows, int columns) {
        // EJML wants a matrix that is not empty.
        DMatrixRMaj transposed = new DMatrixRMaj(Math.max(1, columns), Math.max(1, rows));
        scale = Vectors.filled(rows, Double.MIN_NORMAL);
        for (int k = 0; k < matrix.size(); k++) {
            scale[matrix.row[k]] = Math.max(scale[matrix.row[k]], Math.abs(matrix.value[k]));
        }
        for (int k = 0; k < matrix.size(); k++) {
            transposed.add(matrix.column[k], matrix.row[k], matrix.value[k] / scale[matrix.row[k]]);
        }
        QRPDecomposition_F64<DMatrixRMaj> qr = DecompositionFactory_DDRM.qrp(transposed.numRows, transposed.numCols);
        if (!qr.decompose(transposed)) throw new SolveException("the equations have no QR factors");
        triangle = qr.getR(null, true);
        order = qr.getColPivots();
        int rank = 0;
        while (rank < qr.getRank() && Math.abs(triangle.get(rank, rank)) > DEPENDENT) rank++;
        DMatrixRMaj q = qr.getQ(null, false);
        double[][] all = new double[columns][columns];
        for (int k = 0; k < columns; k++) {
            for (int j = 0; j < columns; j++) all[k][j] = q.get(j, k);
        }
        range = Arrays.copyOf(all, rank);
        basis = Arrays.copyOfRange(all, rank, columns);
    }

    /** Returns the shortest d with A d = change, as far as the independent rows go. */
    double[] shortestMove(double[] change) {
        double[] move = new double[range.length + basis.length];
        double[] shares = new double[range.length];
        for (int k = 0; k < range.length; k++) {
            double rest = change[order[k]] / scale[order[k]];
            for (int l = 0; l < k; l++) rest -= triangle.get(l, k) * shares[l];
            shares[k] = rest / triangle.get(k, k);
            Vectors.add(move, shares[k], range[k]);
        }
        return move;
    }

    /** Returns a y for which Aᵀy is nearest to a gradient. */
    double[] multipliers(double[] gradient) {
        double[] multipliers = new double[scale.length];
        double[] shares = new double[range.length];
        for (int k = range.length - 1; k >= 0; k--) {
            double rest = Vectors.dot(range[k], gradient);
            for (int l = k + 1; l < range.length; l++) rest -= triangle.get(k, l) * shares[l];
            shares[k] = rest / triangle.get(k, k);
            multipliers[order[k]] = shares[k] / scale[order[k]];
        }
        return multipliers;
    }
}
