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

    /** Returns the few indices below a size with the lowest keys, other than one, the lowest first. */
    public static int[] lowest(int count, int size, int except, IntToDoubleFunction key) {
        int[] best = new int[Math.min(count, size - 1)];
        double[] keys = new double[best.length];
        Arrays.fill(keys, Double.POSITIVE_INFINITY);
        for (int index = 0; index < size; index++) {
            double value = index == except ? Double.POSITIVE_INFINITY : key.applyAsDouble(index);
            int at = best.length - 1;
            if (!(value < keys[at])) continue;
            for (; at > 0 && value < keys[at - 1]; at--) {
                keys[at] = keys[at - 1];
                best[at] = best[at - 1];
            }
            keys[at] = value;
            best[at] = index;
        }
        return best;
    }
}
