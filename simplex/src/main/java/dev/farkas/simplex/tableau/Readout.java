package dev.farkas.simplex.tableau;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.simplex.grid.Grid;
import java.util.Arrays;

/**
 * Reads points, rays and duals of the standard form off a tableau. In doubles each is corrected against the original
 * equations, through the B⁻¹ in the unit columns, since a proof must hold to nearly the last digit.
 */
final class Readout {
    private static final int CORRECTIONS = 2;

    /** The share of the largest scaled entry below which an entry is rounding. */
    private static final double NOISE = 1e-14;

    private final ArtificialTableau tableau;
    private final Grid original;

    Readout(ArtificialTableau tableau) {
        this.tableau = tableau;
        original = tableau.original.grid;
    }

    RealVector point() {
        return expand(tableau.side(), 1);
    }

    RealVector ray(int entering) {
        return expand(entering, -1);
    }

    /** Returns a column of the tableau times a sign, by variable; for the column of a variable, with 1 for that. */
    private RealVector expand(int column, int sign) {
        if (tableau.exact) {
            Rational[] x = new Rational[tableau.columnCount + 1];
            Arrays.fill(x, Rational.ZERO);
            x[column] = Rational.ONE;
            for (int row = 0; row < tableau.rowCount; row++) {
                x[tableau.basic(row)] = tableau.grid().exact(row, column).multiply(Rational.of(sign));
            }
            return RealVector.ofExact(Arrays.copyOf(x, tableau.firstArtificial));
        }
        double[] x = new double[tableau.columnCount + 1];
        x[column] = 1;
        for (int round = 0; round <= CORRECTIONS; round++) {
            double[] residual = new double[tableau.rowCount];
            Arrays.setAll(residual, i -> sign * original.get(i, column) - basicSum(i, x));
            for (int row = 0; row < tableau.rowCount; row++) {
                for (int i = 0; i < residual.length; i++) x[tableau.basic(row)] += inverse(row, i) * residual[i];
            }
        }
        double[] scales = new double[tableau.firstArtificial];
        Arrays.setAll(scales, tableau::scale);
        return withoutNoise(Arrays.copyOf(x, scales.length), scales);
    }

    private double basicSum(int equation, double[] x) {
        double sum = 0;
        for (int j : tableau.current.basic) sum += original.get(equation, j) * x[j];
        return sum;
    }

    /** Returns the duals of an objective row: each unit column's cost less its reduced cost. */
    RealVector duals(int objectiveRow) {
        if (tableau.exact) {
            return RealVector.ofExact(Arrays.stream(tableau.unitColumn)
                    .mapToObj(j -> original.exact(objectiveRow, j)
                            .subtract(tableau.grid().exact(objectiveRow, j)))
                    .toArray(Rational[]::new));
        }
        double[] y = new double[tableau.rowCount];
        for (int round = 0; round <= CORRECTIONS; round++) {
            double[] residual = new double[y.length];
            for (int row = 0; row < y.length; row++) {
                residual[row] = original.get(objectiveRow, tableau.basic(row));
                for (int i = 0; i < y.length; i++) residual[row] -= y[i] * original.get(i, tableau.basic(row));
            }
            for (int row = 0; row < y.length; row++) {
                for (int i = 0; i < y.length; i++) y[i] += residual[row] * inverse(row, i);
            }
        }
        return withoutNoise(
                y,
                Arrays.stream(tableau.unitColumn)
                        .mapToDouble(j -> 1 / tableau.scale(j))
                        .toArray());
    }

    private double inverse(int row, int equation) {
        return tableau.grid().get(row, tableau.unitColumn[equation]);
    }

    private static RealVector withoutNoise(double[] values, double[] scales) {
        double largest = 0;
        for (int k = 0; k < values.length; k++) largest = Math.max(largest, Math.abs(values[k] / scales[k]));
        for (int k = 0; k < values.length; k++) {
            if (!(Math.abs(values[k] / scales[k]) > NOISE * largest)) values[k] = 0;
        }
        return RealVector.of(values);
    }
}
