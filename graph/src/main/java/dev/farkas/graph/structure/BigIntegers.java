package dev.farkas.graph.structure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The table behind wide {@link Arithmetic}. A mark-and-sweep pass keeps its size in proportion to the solver's arrays.
 */
final class BigIntegers {
    static final long FIRST_HANDLE = 1L << 62;

    private final List<long[]> roots = new ArrayList<>();
    private BigInteger[] magnitudes = new BigInteger[16];
    private final BitSet used = new BitSet();
    private int firstFree;
    private long rootCount;
    private long heldSinceSweep;

    void watch(long[] array) {
        roots.add(array);
        rootCount += array.length;
    }

    /** Returns the long for a number: itself if it is small enough. */
    long hold(BigInteger value) {
        BigInteger magnitude = value.abs();
        if (magnitude.bitLength() <= 62) return value.longValue();
        int slot = used.nextClearBit(firstFree);
        if (slot == magnitudes.length) magnitudes = Arrays.copyOf(magnitudes, 2 * slot);
        magnitudes[slot] = magnitude;
        used.set(slot);
        firstFree = slot + 1;
        heldSinceSweep++;
        return value.signum() * (FIRST_HANDLE + slot);
    }

    BigInteger valueOf(long value) {
        if (!isHandle(value)) return BigInteger.valueOf(value);
        return value > 0 ? magnitudes[slot(value)] : magnitudes[slot(value)].negate();
    }

    long add(long a, long b) {
        if (a == 0 || b == 0 || (!isHandle(a) && !isHandle(b) && !isHandle(a + b))) return a + b;
        return hold(valueOf(a).add(valueOf(b)));
    }

    boolean less(long a, long b) {
        boolean alike = isHandle(a) && isHandle(b) && (a > 0) == (b > 0);
        if (!alike || a == Arithmetic.INFINITY || b == Arithmetic.INFINITY) return a < b;
        return Long.signum(a) * magnitudes[slot(a)].compareTo(magnitudes[slot(b)]) < 0;
    }

    void sweep() {
        if (heldSinceSweep <= rootCount) return;
        used.clear();
        for (long[] array : roots) {
            for (long value : array) {
                if (isHandle(value) && value != Arithmetic.INFINITY) used.set(slot(value));
            }
        }
        firstFree = 0;
        heldSinceSweep = 0;
    }

    private static boolean isHandle(long value) {
        return Math.abs(value) >= FIRST_HANDLE;
    }

    private static int slot(long handle) {
        return (int) (Math.abs(handle) - FIRST_HANDLE);
    }
}
