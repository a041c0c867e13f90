package dev.farkas.simplex.factorisation;

import static dev.farkas.simplex.factorisation.LuFactors.LEAST_PIVOT;
import static dev.farkas.simplex.factorisation.LuFactors.OPEN;

import dev.farkas.simplex.part.BasisMatrix;
import java.util.Arrays;

/**
 * Sparse Gaussian elimination. Most of a simplex basis is triangular up to a permutation, so singleton columns and rows
 * are peeled off first, with no arithmetic and no fill. What is left goes to the {@link Nucleus}.
 */
final class MarkowitzLu {
    private final LuFactors factors;
    private final Nucleus nucleus;
    private final SparseLists rows = new SparseLists();

    /** The entries of each row and column that lie in open columns and rows. */
    private final int[] rowCount;

    private final int[] columnCount;
    private final int[] singletons;

    MarkowitzLu(LuFactors factors) {
        this.factors = factors;
        nucleus = new Nucleus(factors);
        rowCount = new int[factors.size];
        columnCount = new int[factors.size];
        singletons = new int[factors.size];
    }

    /** Fills the factors and returns true, or reports the dependent columns and returns false. */
    boolean factorise(BasisMatrix basis) {
        factors.clear();
        int entries = copyByRows(basis);
        peelColumnSingletons(basis);
        peelRowSingletons(basis);
        basis.budget().checkpoint(8L * entries + 12L * factors.size);
        if (factors.steps < factors.size) nucleus.eliminate(basis, rowCount, columnCount);
        if (factors.steps == factors.size) return true;
        int row = 0;
        for (int column = 0; column < factors.size; column++) {
            if (factors.stepOfColumn[column] != OPEN) continue;
            while (factors.stepOfRow[row] != OPEN) row++;
            basis.reportDependent(column, row++);
        }
        return false;
    }

    /**
     * Says which columns depend on the others, for a factorisation that can only tell that some do. If this elimination
     * finds none, the basis is on the edge, and the other's suspect is reported.
     */
    static void reportDependencies(BasisMatrix basis, int suspectColumn, int suspectRow) {
        if (new MarkowitzLu(new LuFactors(basis.size(), basis.size())).factorise(basis)) {
            basis.reportDependent(suspectColumn, suspectRow);
        }
    }

    private int copyByRows(BasisMatrix basis) {
        int size = factors.size;
        int entries = 0;
        Arrays.fill(rowCount, 0);
        for (int column = 0; column < size; column++) {
            int from = basis.start(column);
            int to = basis.end(column);
            for (int k = from; k < to; k++) rowCount[basis.row(k)]++;
            columnCount[column] = to - from;
            entries += to - from;
        }
        rows.reset(size);
        for (int row = 0; row < size; row++) rows.open(row, rowCount[row]);
        for (int column = 0; column < size; column++) {
            for (int k = basis.start(column), to = basis.end(column); k < to; k++) {
                rows.put(basis.row(k), column, basis.value(k));
            }
        }
        return entries;
    }

    /** A column with one open row pivots there, and the rest of that row becomes a row of U. */
    private void peelColumnSingletons(BasisMatrix basis) {
        int queued = 0;
        for (int column = 0; column < factors.size; column++) {
            if (columnCount[column] == 1) singletons[queued++] = column;
        }
        SparseLists upper = factors.upperRows;
        for (int next = 0; next < queued; next++) {
            int column = singletons[next];
            if (columnCount[column] != 1) continue;
            int entry = basis.start(column);
            while (factors.stepOfRow[basis.row(entry)] != OPEN) entry++;
            if (Math.abs(basis.value(entry)) < LEAST_PIVOT) continue;
            int row = basis.row(entry);
            int step = factors.addPivot(row, column, basis.value(entry));
            upper.open(step, rowCount[row] + 1);
            for (int at = rows.start[row]; at < rows.end[row]; at++) {
                int other = rows.index[at];
                if (other == column) continue;
                upper.put(step, other, rows.value[at]);
                if (--columnCount[other] == 1) singletons[queued++] = other;
            }
        }
    }

    /** A row with one open column pivots there, and the rest of that column becomes a column of L. */
    private void peelRowSingletons(BasisMatrix basis) {
        int queued = 0;
        for (int row = 0; row < factors.size; row++) {
            if (rowCount[row] == 1 && factors.stepOfRow[row] == OPEN) singletons[queued++] = row;
        }
        SparseLists lower = factors.lowerColumns;
        for (int next = 0; next < queued; next++) {
            int row = singletons[next];
            if (rowCount[row] != 1) continue;
            int at = rows.start[row];
            while (factors.stepOfColumn[rows.index[at]] != OPEN) at++;
            double pivot = rows.value[at];
            if (Math.abs(pivot) < LEAST_PIVOT) continue;
            int column = rows.index[at];
            int step = factors.addPivot(row, column, pivot);
            lower.open(step, columnCount[column] - 1);
            for (int k = basis.start(column), to = basis.end(column); k < to; k++) {
                int other = basis.row(k);
                if (factors.stepOfRow[other] != OPEN) continue;
                lower.put(step, other, basis.value(k) / pivot);
                if (--rowCount[other] == 1) singletons[queued++] = other;
            }
        }
    }
}
