package dev.farkas.simplex.presolve;

import java.util.Arrays;

/** A queue of indices that holds each at most once. It starts full. */
final class Worklist {
    private final int[] ring;
    private final boolean[] queued;
    private int head;
    private int size;

    Worklist(int capacity) {
        ring = new int[capacity];
        queued = new boolean[capacity];
        for (int item = 0; item < capacity; item++) ring[item] = item;
        Arrays.fill(queued, true);
        size = capacity;
    }

    int size() {
        return size;
    }

    void add(int item) {
        if (queued[item]) return;
        queued[item] = true;
        int tail = head + size++;
        ring[tail < ring.length ? tail : tail - ring.length] = item;
    }

    int remove() {
        int item = ring[head];
        head = head + 1 < ring.length ? head + 1 : 0;
        size--;
        queued[item] = false;
        return item;
    }
}
