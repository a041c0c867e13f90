package dev.farkas.integer.model;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] items = new int[4];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int k) {
        return items[k];
    }

    public void set(int k, int item) {
        items[k] = item;
    }

    public void add(int item) {
        if (size == items.length) items = Arrays.copyOf(items, 2 * size);
        items[size++] = item;
    }

    public int removeLast() {
        return items[--size];
    }

    /** Keeps so many items from the front. */
    public void truncate(int newSize) {
        size = newSize;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
