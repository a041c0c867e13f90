package dev.farkas.simplex.presolve;

import static dev.farkas.simplex.presolve.LinkedMatrix.END;

import dev.farkas.simplex.form.RoundOff;
import dev.farkas.solve.Budget;
import java.util.Arrays;

/** Finds rows, or columns, that are multiples of one another: by a hash that scaling does not change, then in full. */
final class ParallelLines {
    /** Told of each line that is a multiple of an earlier one. */
    interface Listener {
        /** The second line is {@code factor} times the first. Either may be removed, but no other line. */
        void found(int first, int second, double factor);
    }

    private final LinkedMatrix matrix;
    private final boolean ofRows;
    private final int lineCount;
    private final double[] spread;

    ParallelLines(WorkingLp lp, boolean ofRows) {
        matrix = lp.matrix;
        this.ofRows = ofRows;
        lineCount = ofRows ? lp.rowCount : lp.columnCount;
        spread = new double[ofRows ? lp.columnCount : lp.rowCount];
    }

    void find(Listener listener, Budget budget) {
        int mask = Integer.highestOneBit(2 * lineCount + 1) * 2 - 1;
        int[] table = new int[mask + 1];
        long[] hashes = new long[lineCount];
        Arrays.fill(table, -1);
        for (int line = 0; line < lineCount; line++) {
            if (length(line) == 0) continue;
            budget.checkpoint(5L * length(line));
            hashes[line] = hash(line);
            int slot = (int) (hashes[line] >>> 32) & mask;
            while (table[slot] >= 0 && hashes[table[slot]] != hashes[line]) slot = (slot + 1) & mask;
            int earlier = table[slot];
            double factor = earlier < 0 ? 0 : factor(earlier, line);
            if (factor != 0) listener.found(earlier, line, factor);
            if (earlier < 0 || length(earlier) == 0) table[slot] = line;
        }
    }

    /** Sums a hash of each entry relative to the one with the lowest index, so that the order does not matter. */
    private long hash(int line) {
        int lowest = first(line);
        for (int e = lowest; e != END; e = next(e)) {
            if (across(e) < across(lowest)) lowest = e;
        }
        double scale = 1 / matrix.value(lowest);
        long hash = 0;
        for (int e = first(line); e != END; e = next(e)) {
            long mixed = ((long) across(e) << 32 ^ Float.floatToRawIntBits((float) (matrix.value(e) * scale)))
                    * 0x9E3779B97F4A7C15L;
            hash += (mixed ^ mixed >>> 31) * 0xBF58476D1CE4E5B9L;
        }
        return hash;
    }

    /** Returns the factor that turns one line into the other, or 0 if there is none. */
    private double factor(int from, int to) {
        if (length(from) != length(to)) return 0;
        for (int e = first(from); e != END; e = next(e)) spread[across(e)] = matrix.value(e);
        double factor = matrix.value(first(to)) / spread[across(first(to))];
        for (int e = first(to); e != END && factor != 0; e = next(e)) {
            double difference = Math.abs(matrix.value(e) - factor * spread[across(e)]);
            if (!(difference <= RoundOff.SHARE * Math.abs(matrix.value(e)))) factor = 0;
        }
        for (int e = first(from); e != END; e = next(e)) spread[across(e)] = 0;
        return factor;
    }

    private int length(int line) {
        return ofRows ? matrix.rowLength(line) : matrix.columnLength(line);
    }

    private int first(int line) {
        return ofRows ? matrix.firstInRow(line) : matrix.firstInColumn(line);
    }

    private int next(int entry) {
        return ofRows ? matrix.nextInRow(entry) : matrix.nextInColumn(entry);
    }

    private int across(int entry) {
        return ofRows ? matrix.column(entry) : matrix.row(entry);
    }
}
