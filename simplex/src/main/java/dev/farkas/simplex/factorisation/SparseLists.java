package dev.farkas.simplex.factorisation;

import java.util.Arrays;

/**
 * Many growing lists of (index, value) pairs in one pair of arrays: the rows or the columns of a sparse matrix.
 *
 * <p>List {@code i} fills {@code start[i]} up to {@code end[i]}, and has room up to {@code limit[i]}. One that outgrows
 * its room moves to the end with twice as much, so the holes never add up to more than is in use. Loops read the arrays
 * directly, and must fetch them again after anything that can grow them.
 */
final class SparseLists {
    int[] start = new int[0];
    int[] end = new int[0];
    int[] index = new int[64];
    double[] value = new double[64];
    private int[] limit = new int[0];
    private int used;

    /** Empties the store, and makes it hold this many lists. */
    void reset(int lists) {
        if (start.length < lists) {
            start = new int[lists];
            end = new int[lists];
            limit = new int[lists];
        } else {
            Arrays.fill(start, 0, lists, 0);
            Arrays.fill(end, 0, lists, 0);
            Arrays.fill(limit, 0, lists, 0);
        }
        used = 0;
    }

    /** Starts a list afresh, with room for so many entries. */
    void open(int list, int room) {
        if (used + room > index.length) {
            int capacity = Math.max(Math.addExact(used, room), index.length + index.length / 2);
            index = Arrays.copyOf(index, capacity);
            value = Arrays.copyOf(value, capacity);
        }
        start[list] = used;
        end[list] = used;
        used += room;
        limit[list] = used;
    }

    /** Empties the list that was opened last, and frees its room. */
    void dropLast(int list) {
        used = start[list];
        end[list] = used;
        limit[list] = used;
    }

    /** Makes sure that a list has room for so many more entries. */
    void reserve(int list, int more) {
        if (end[list] + more > limit[list]) move(list, more);
    }

    private void move(int list, int more) {
        int from = start[list];
        int length = length(list);
        open(list, 2 * length + more + 2);
        System.arraycopy(index, from, index, start[list], length);
        System.arraycopy(value, from, value, start[list], length);
        end[list] += length;
    }

    /** Adds an entry to a list that has room. */
    void put(int list, int entryIndex, double entryValue) {
        int at = end[list]++;
        index[at] = entryIndex;
        value[at] = entryValue;
    }

    /** Adds an entry to any list. */
    void append(int list, int entryIndex, double entryValue) {
        reserve(list, 1);
        put(list, entryIndex, entryValue);
    }

    /** Returns where an index, which must be in the list, is stored. */
    int find(int list, int entryIndex) {
        int at = start[list];
        while (index[at] != entryIndex) at++;
        return at;
    }

    /** Removes the entry stored at a place, by moving the list's last one there, and returns its value. */
    double removeAt(int list, int at) {
        double removed = value[at];
        int last = --end[list];
        index[at] = index[last];
        value[at] = value[last];
        return removed;
    }

    int length(int list) {
        return end[list] - start[list];
    }

    /** Replaces each index {@code i} of the first lists with {@code names[i]}, and returns how many there are. */
    int rename(int lists, int[] names) {
        int entries = 0;
        for (int list = 0; list < lists; list++) {
            for (int at = start[list]; at < end[list]; at++) index[at] = names[index[at]];
            entries += length(list);
        }
        return entries;
    }

    /** Becomes the transpose of a square matrix of the given size, with {@code capacity} lists in all. */
    void transpose(SparseLists source, int size, int capacity) {
        reset(capacity);
        int[] counts = limit;
        for (int list = 0; list < size; list++) {
            for (int at = source.start[list]; at < source.end[list]; at++) counts[source.index[at]]++;
        }
        for (int list = 0; list < size; list++) open(list, counts[list]);
        for (int list = 0; list < size; list++) {
            for (int at = source.start[list]; at < source.end[list]; at++) {
                put(source.index[at], list, source.value[at]);
            }
        }
    }
}
