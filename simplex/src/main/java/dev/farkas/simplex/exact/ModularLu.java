package dev.farkas.simplex.exact;

import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/**
 * A sparse LU factorisation modulo a prime. Nothing is rounded, so any non-zero is a good pivot, and they are chosen
 * for sparsity alone: a singleton row if there is one, and else the shortest row of the shortest column.
 */
final class ModularLu {
    /** One pivot, with its column of L and its row of U as factors of the modulus. */
    private record Step(int row, int column, long inversePivot, Line lower, Line upper) {}

    private final Modulus modulus;
    private final List<Step> steps = new ArrayList<>();
    private final Line[] rows;

    /** The rows that have, or once had, an entry in each column. */
    private final Line[] columns;

    private final int[] columnCount;
    private final boolean[] rowDone;
    private final boolean[] columnDone;

    /** The open columns that have entries, with their counts in the high half. */
    private final TreeSet<Long> byCount = new TreeSet<>();

    private final List<Integer> singletonRows = new ArrayList<>();

    /** Where each column lies in the row that is being updated, or -1. */
    private final int[] place;

    ModularLu(IntegerLine[] matrixRows, Modulus modulus, Budget budget) {
        int size = matrixRows.length;
        this.modulus = modulus;
        rows = new Line[size];
        columns = new Line[size];
        columnCount = new int[size];
        rowDone = new boolean[size];
        columnDone = new boolean[size];
        place = new int[size];
        Arrays.fill(place, -1);
        Arrays.setAll(rows, i -> new Line());
        Arrays.setAll(columns, j -> new Line());
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < matrixRows[i].index.length; k++) {
                long residue = modulus.residue(matrixRows[i].value[k]);
                if (residue != 0) addEntry(i, matrixRows[i].index[k], residue);
            }
            if (rows[i].length == 1) singletonRows.add(i);
        }
        for (int j = 0; j < size; j++) enlist(j);
        while (!byCount.isEmpty()) budget.checkpoint(pivotOnce());
    }

    int rank() {
        return steps.size();
    }

    boolean isSingular() {
        return steps.size() < rows.length;
    }

    boolean hasPivotInRow(int row) {
        return rowDone[row];
    }

    boolean hasPivotInColumn(int column) {
        return columnDone[column];
    }

    private long pivotOnce() {
        int row = -1;
        while (row < 0 && !singletonRows.isEmpty()) {
            int candidate = singletonRows.remove(singletonRows.size() - 1);
            if (!rowDone[candidate] && rows[candidate].length == 1) row = candidate;
        }
        int column = row >= 0 ? rows[row].index[0] : byCount.first().intValue();
        if (row < 0) row = shortestRow(column);
        Line upper = rows[row];
        for (int k = 0; k < upper.length; k++) delist(upper.index[k]);
        long inversePivot = modulus.inverseFactor(upper.removeAt(upper.find(column)));
        rowDone[row] = true;
        columnDone[column] = true;
        Line lower = new Line();
        long work = 100;
        for (int k = 0; k < columns[column].length; k++) {
            int other = columns[column].index[k];
            int at = rowDone[other] ? -1 : rows[other].find(column);
            if (at < 0) continue;
            long multiplier = modulus.toFactor(modulus.multiply(rows[other].removeAt(at), inversePivot));
            lower.add(other, multiplier);
            subtractMultiple(other, multiplier, upper);
            work += 3L * (upper.length + rows[other].length);
        }
        for (int k = 0; k < upper.length; k++) {
            columnCount[upper.index[k]]--;
            enlist(upper.index[k]);
            upper.value[k] = modulus.toFactor(upper.value[k]);
        }
        steps.add(new Step(row, column, inversePivot, lower, upper));
        return work;
    }

    private int shortestRow(int column) {
        int best = -1;
        for (int k = 0; k < columns[column].length; k++) {
            int row = columns[column].index[k];
            if (rowDone[row] || (best >= 0 && rows[row].length >= rows[best].length)) continue;
            if (rows[row].find(column) >= 0) best = row;
        }
        return best;
    }

    private void subtractMultiple(int row, long multiplier, Line source) {
        Line target = rows[row];
        if (source.length > 0) {
            for (int k = 0; k < target.length; k++) place[target.index[k]] = k;
            for (int k = 0; k < source.length; k++) {
                int at = place[source.index[k]];
                long product = modulus.multiply(source.value[k], multiplier);
                if (at < 0) {
                    addEntry(row, source.index[k], modulus.subtract(0, product));
                } else {
                    target.value[at] = modulus.subtract(target.value[at], product);
                }
            }
            for (int k = target.length - 1; k >= 0; k--) {
                place[target.index[k]] = -1;
                if (target.value[k] != 0) continue;
                columnCount[target.index[k]]--;
                target.removeAt(k);
            }
        }
        if (target.length == 1) singletonRows.add(row);
    }

    private void addEntry(int row, int column, long residue) {
        rows[row].add(column, residue);
        columns[column].add(row, 0);
        columnCount[column]++;
    }

    private void enlist(int column) {
        if (columnCount[column] > 0) byCount.add((long) columnCount[column] << 32 | column);
    }

    private void delist(int column) {
        byCount.remove((long) columnCount[column] << 32 | column);
    }

    /** Returns the x of {@code B x = b}, and spoils b. */
    long[] solve(long[] b) {
        for (Step step : steps) step.lower.subtractFrom(b, b[step.row], modulus);
        long[] x = new long[b.length];
        for (int k = steps.size() - 1; k >= 0; k--) {
            Step step = steps.get(k);
            x[step.column] = modulus.multiply(step.upper.subtractDot(b[step.row], x, modulus), step.inversePivot);
        }
        return x;
    }

    /** Returns the y of {@code y B = c}, and spoils c. */
    long[] solveTransposed(long[] c) {
        long[] y = new long[c.length];
        for (Step step : steps) {
            y[step.row] = modulus.multiply(c[step.column], step.inversePivot);
            step.upper.subtractFrom(c, y[step.row], modulus);
        }
        for (int k = steps.size() - 1; k >= 0; k--) {
            Step step = steps.get(k);
            y[step.row] = step.lower.subtractDot(y[step.row], y, modulus);
        }
        return y;
    }

    /** Returns the work of one solve. */
    long solveWork() {
        return steps.stream()
                .mapToLong(step -> 2L * (step.lower.length + step.upper.length) + 10)
                .sum();
    }

    /** A growing sparse vector of residues. */
    private static final class Line {
        int[] index = new int[2];
        long[] value = new long[2];
        int length;

        void add(int at, long residue) {
            if (length == index.length) {
                index = Arrays.copyOf(index, 2 * length);
                value = Arrays.copyOf(value, 2 * length);
            }
            index[length] = at;
            value[length++] = residue;
        }

        int find(int wanted) {
            int k = length - 1;
            while (k >= 0 && index[k] != wanted) k--;
            return k;
        }

        long removeAt(int k) {
            long removed = value[k];
            index[k] = index[--length];
            value[k] = value[length];
            return removed;
        }

        void subtractFrom(long[] vector, long multiple, Modulus modulus) {
            if (multiple == 0) return;
            for (int k = 0; k < length; k++) {
                vector[index[k]] = modulus.subtract(vector[index[k]], modulus.multiply(multiple, value[k]));
            }
        }

        long subtractDot(long start, long[] vector, Modulus modulus) {
            long rest = start;
            for (int k = 0; k < length; k++) {
                rest = modulus.subtract(rest, modulus.multiply(vector[index[k]], value[k]));
            }
            return rest;
        }
    }
}
