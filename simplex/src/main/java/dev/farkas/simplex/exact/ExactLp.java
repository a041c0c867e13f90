package dev.farkas.simplex.exact;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A program in exact numbers, to be minimised, as {@code A x - r = 0} with bounds on the variables x and the row
 * activities r. Each equation is multiplied by its row's scale, which makes the matrix whole.
 */
final class ExactLp {
    final int columnCount;
    final int rowCount;
    final int variableCount;
    final IntegerLine[] columns;
    final BigInteger[] rowScale;
    final Fractions costs;

    /** Null stands for an infinite bound. */
    final @Nullable Rational[] lower;

    final @Nullable Rational[] upper;

    ExactLp(LinearProgram program) {
        columnCount = program.variableCount();
        rowCount = program.rowCount();
        variableCount = columnCount + rowCount;
        SparseMatrix matrix = program.matrix();
        Rational[] entries = new Rational[matrix.entryCount()];
        Arrays.setAll(entries, matrix.values()::exact);
        rowScale = new BigInteger[rowCount];
        Arrays.fill(rowScale, BigInteger.ONE);
        for (int k = 0; k < entries.length; k++) {
            rowScale[matrix.row(k)] = Fractions.withDenominatorOf(entries[k], rowScale[matrix.row(k)]);
        }
        columns = new IntegerLine[variableCount];
        lower = new Rational[variableCount];
        upper = new Rational[variableCount];
        Rational[] cost = new Rational[variableCount];
        for (int j = 0; j < columnCount; j++) {
            columns[j] = new IntegerLine(matrix.end(j) - matrix.start(j));
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                columns[j].index[k - matrix.start(j)] = matrix.row(k);
                columns[j].value[k - matrix.start(j)] = Fractions.scaled(entries[k], rowScale[matrix.row(k)]);
            }
            cost[j] = program.costs()
                    .exact(j)
                    .multiply(Rational.of(program.sense().sign()));
            lower[j] = bound(program.lower(), j);
            upper[j] = bound(program.upper(), j);
        }
        for (int i = 0; i < rowCount; i++) {
            int j = columnCount + i;
            columns[j] = new IntegerLine(1);
            columns[j].index[0] = i;
            columns[j].value[0] = rowScale[i].negate();
            cost[j] = Rational.ZERO;
            lower[j] = bound(program.rowLower(), i);
            upper[j] = bound(program.rowUpper(), i);
        }
        costs = Fractions.of(cost);
    }

    private static @Nullable Rational bound(RealVector bounds, int index) {
        return bounds.isFinite(index) ? bounds.exact(index) : null;
    }

    boolean isFixed(int variable) {
        Rational from = lower[variable];
        return from != null && from.equals(upper[variable]);
    }

    /** Returns the bound that a variable meets as it rises (way 1) or falls (way -1). */
    @Nullable
    Rational bound(int variable, int way) {
        return way > 0 ? upper[variable] : lower[variable];
    }
}
