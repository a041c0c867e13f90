package dev.farkas.simplex.presolve;

import dev.farkas.simplex.form.CompressedMatrix;
import java.util.Arrays;

/**
 * A sparse matrix whose entries are each in two doubly linked lists, of their row and of their column, so that one can
 * be added or removed in constant time. A removed entry keeps its links, so a loop may remove the entry that it is on.
 */
final class LinkedMatrix {
    static final int END = -1;

    private final Lists rows;
    private final Lists columns;
    private double[] value;
    private int used;

    /** A copy of a row or a column, for undoing a reduction after the matrix has moved on. */
    static final class Line {
        final int[] index;
        final double[] value;

        private Line(int length) {
            index = new int[length];
            value = new double[length];
        }

        double dot(double[] vector) {
            double sum = 0;
            for (int k = 0; k < index.length; k++) sum += value[k] * vector[index[k]];
            return sum;
        }

        void addTo(double[] vector, double factor) {
            for (int k = 0; k < index.length; k++) vector[index[k]] += factor * value[k];
        }
    }

    LinkedMatrix(CompressedMatrix source, int rowCount) {
        int capacity = source.entryCount() + source.entryCount() / 8 + 16;
        rows = new Lists(rowCount, capacity);
        columns = new Lists(source.lineCount(), capacity);
        value = new double[capacity];
        for (int j = source.lineCount() - 1; j >= 0; j--) {
            for (int k = source.start[j + 1] - 1; k >= source.start[j]; k--) add(source.index[k], j, source.value[k]);
        }
    }

    int firstInRow(int row) {
        return rows.first[row];
    }

    int nextInRow(int entry) {
        return rows.next[entry];
    }

    int firstInColumn(int column) {
        return columns.first[column];
    }

    int nextInColumn(int entry) {
        return columns.next[entry];
    }

    int row(int entry) {
        return rows.owner[entry];
    }

    int column(int entry) {
        return columns.owner[entry];
    }

    double value(int entry) {
        return value[entry];
    }

    int rowLength(int row) {
        return rows.length[row];
    }

    int columnLength(int column) {
        return columns.length[column];
    }

    /** Returns the entry at a place, or {@link #END}, by walking the shorter of its two lists. */
    int find(int row, int column) {
        int e;
        if (rowLength(row) < columnLength(column)) {
            e = firstInRow(row);
            while (e != END && column(e) != column) e = nextInRow(e);
        } else {
            e = firstInColumn(column);
            while (e != END && row(e) != row) e = nextInColumn(e);
        }
        return e;
    }

    void set(int entry, double newValue) {
        value[entry] = newValue;
    }

    void add(int row, int column, double newValue) {
        if (used == value.length) {
            value = Arrays.copyOf(value, used + used / 2);
            rows.grow(value.length);
            columns.grow(value.length);
        }
        rows.link(used, row);
        columns.link(used, column);
        value[used++] = newValue;
    }

    void remove(int entry) {
        rows.unlink(entry);
        columns.unlink(entry);
    }

    /** Copies a row, without one column; -1 leaves none out. */
    Line copyRow(int row, int without) {
        return copy(rows, columns, row, without);
    }

    /** Copies a column, without one row; -1 leaves none out. */
    Line copyColumn(int column, int without) {
        return copy(columns, rows, column, without);
    }

    private Line copy(Lists along, Lists across, int line, int without) {
        Line copy = new Line(along.length[line] - (without < 0 ? 0 : 1));
        int k = 0;
        for (int e = along.first[line]; e != END; e = along.next[e]) {
            if (across.owner[e] == without) continue;
            copy.index[k] = across.owner[e];
            copy.value[k++] = value[e];
        }
        return copy;
    }

    /** The lists of all rows, or of all columns. */
    private static final class Lists {
        final int[] first;
        final int[] length;
        int[] owner;
        int[] next;
        int[] previous;

        Lists(int count, int capacity) {
            first = new int[count];
            length = new int[count];
            Arrays.fill(first, END);
            owner = new int[capacity];
            next = new int[capacity];
            previous = new int[capacity];
        }

        void grow(int capacity) {
            owner = Arrays.copyOf(owner, capacity);
            next = Arrays.copyOf(next, capacity);
            previous = Arrays.copyOf(previous, capacity);
        }

        void link(int entry, int list) {
            owner[entry] = list;
            next[entry] = first[list];
            previous[entry] = END;
            if (first[list] != END) previous[first[list]] = entry;
            first[list] = entry;
            length[list]++;
        }

        void unlink(int entry) {
            if (previous[entry] == END) {
                first[owner[entry]] = next[entry];
            } else {
                next[previous[entry]] = next[entry];
            }
            if (next[entry] != END) previous[next[entry]] = previous[entry];
            length[owner[entry]]--;
        }
    }
}
