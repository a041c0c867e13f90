package dev.farkas.integer.cuts;

import java.util.BitSet;

/**
 * Lifts items into a cover inequality one at a time, each with the best coefficient that the earlier ones allow. That
 * is a knapsack problem each time, and Zemel's table answers them all: the least weight with which the left side can
 * reach each value.
 */
final class SequentialLifting {
    private static final int LARGEST_TABLE = 2000;

    private final double[] weight;
    private final int[] coefficient;
    private final double[] leastWeight = new double[LARGEST_TABLE + 1];
    private int top;
    private int side;
    private double room;
    /** Whether values above the side can still matter, as they do while the room may grow. */
    private boolean growing = true;

    private long work;

    /** The room is what the items that are held at 1 leave. */
    SequentialLifting(double[] weight, int count, BitSet cover, double room) {
        this.weight = weight;
        this.room = room;
        coefficient = new int[count];
        side = cover.cardinality() - 1;
        cover.stream().forEach(k -> add(k, 1));
    }

    /** Brings in an item that was held at 0, and returns true, unless it does not fit the room as it is. */
    boolean liftUp(int item) {
        if (weight[item] > room && growing) return false;
        add(item, side - Math.max(highestWithin(room - weight[item]), 0));
        return true;
    }

    /** Frees an item that was held at 1; returns false if the table is too small to tell how. */
    boolean liftDown(int item) {
        room += weight[item];
        int highest = highestWithin(room);
        if (highest == LARGEST_TABLE) return false;
        int lifted = Math.max(highest - side, 0);
        side += lifted;
        add(item, lifted);
        return true;
    }

    void endLiftingDown() {
        growing = false;
    }

    /** If the table is cut short below the side, the answer is not known, and the side is the safe one. */
    private int highestWithin(double limit) {
        int low = -1;
        int high = top;
        while (low < high) {
            int middle = (low + high + 1) >> 1;
            if (leastWeight[middle] <= limit) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        work += 10;
        return low == LARGEST_TABLE ? Math.max(low, side) : low;
    }

    private void add(int item, int value) {
        if (value <= 0) return;
        coefficient[item] = value;
        int newTop = Math.min(top + value, growing ? LARGEST_TABLE : Math.min(side, LARGEST_TABLE));
        for (int z = newTop; z > 0; z--) {
            double with = leastWeight[Math.max(z - value, 0)] + weight[item];
            if (z > top || with < leastWeight[z]) leastWeight[z] = with;
        }
        top = newTop;
        work += top;
    }

    double coefficient(int item) {
        return coefficient[item];
    }

    int side() {
        return side;
    }

    long work() {
        return work;
    }
}
