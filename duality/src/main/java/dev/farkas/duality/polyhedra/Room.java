package dev.farkas.duality.polyhedra;

import dev.farkas.solve.LimitException;

/** Stops an enumeration that grows too far. The limit is a constant, so that a run ends the same way on any machine. */
final class Room {
    private static final long MOST_BYTES = 256L << 20;

    private long bytes;

    /** Refuses a dense system that could never fit, with its first lines, before any of it is built. */
    static void requireFor(long rows, int size) {
        new Room().take((rows + size) * WholeVector.leastBytes(size));
    }

    void take(long more) {
        bytes += more;
        if (bytes > MOST_BYTES) {
            throw new LimitException("the enumeration needs more than its limit of " + (MOST_BYTES >> 20) + " MB");
        }
    }

    void release(long fewer) {
        bytes -= fewer;
    }
}
