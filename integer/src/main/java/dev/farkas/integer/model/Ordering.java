package dev.farkas.integer.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indices by keys, without boxing. */
public final class Ordering {
    private Ordering() {}

    /** Returns 0 to {@code count - 1} by rising key. Keys that agree to single precision keep their order. */
    public static int[] rising(int count, IntToDoubleFunction key) {
        long[] packed = new long[count];
        for (int k = 0; k < count; k++) {
            int bits = Float.floatToIntBits((float) key.applyAsDouble(k) + 0f);
            packed[k] = (long) (bits ^ (bits >> 31 & Integer.MAX_VALUE)) << 32 | k;
        }
        Arrays.sort(packed);
        int[] order = new int[count];
        for (int k = 0; k < count; k++) order[k] = (int) packed[k];
        return order;
    }

    /** Returns some items by rising key. */
    public static int[] rising(int[] items, IntToDoubleFunction key) {
        int[] order = rising(items.length, k -> key.applyAsDouble(items[k]));
        for (int k = 0; k < order.length; k++) order[k] = items[order[k]];
        return order;
    }
}
