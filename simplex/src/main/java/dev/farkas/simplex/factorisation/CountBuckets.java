package dev.farkas.simplex.factorisation;

import java.util.Arrays;

/** The rows or columns of a matrix, in doubly linked lists by their number of non-zeros. */
final class CountBuckets {
    static final int END = -1;

    private final int size;

    /** Places from {@code size} on are the heads of the lists, which saves a special case in removal. */
    private final int[] next;

    private final int[] previous;

    CountBuckets(int size) {
        this.size = size;
        next = new int[2 * size + 1];
        previous = new int[size];
    }

    void clear(int largestCount) {
        Arrays.fill(next, size, size + largestCount + 1, END);
    }

    void add(int item, int count) {
        int head = size + count;
        int first = next[head];
        next[item] = first;
        previous[item] = head;
        next[head] = item;
        if (first != END) previous[first] = item;
    }

    void remove(int item) {
        int after = next[item];
        next[previous[item]] = after;
        if (after != END) previous[after] = previous[item];
    }

    int first(int count) {
        return next[size + count];
    }

    int next(int item) {
        return next[item];
    }
}
