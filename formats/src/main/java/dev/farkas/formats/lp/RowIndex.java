package dev.farkas.formats.lp;

import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;

/** A matrix's entries in the order of its rows. Row i has the places from start(i) up to end(i), by rising variable. */
final class RowIndex {
    private final int[] start;
    private final int[] entries;
    private final int[] variables;

    RowIndex(LinearProgram program) {
        SparseMatrix matrix = program.matrix();
        start = new int[program.rowCount() + 1];
        entries = new int[matrix.entryCount()];
        variables = new int[matrix.entryCount()];
        for (int k = 0; k < entries.length; k++) start[matrix.row(k) + 1]++;
        for (int i = 0; i < program.rowCount(); i++) start[i + 1] += start[i];
        int[] next = start.clone();
        for (int j = 0; j < program.variableCount(); j++) {
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                int place = next[matrix.row(k)]++;
                entries[place] = k;
                variables[place] = j;
            }
        }
    }

    int start(int row) {
        return start[row];
    }

    int end(int row) {
        return start[row + 1];
    }

    /** Returns the matrix's own number for the entry at a place. */
    int entry(int place) {
        return entries[place];
    }

    int variable(int place) {
        return variables[place];
    }
}
