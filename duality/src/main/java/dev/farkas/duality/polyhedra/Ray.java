package dev.farkas.duality.polyhedra;

/** An extreme ray of a cone, with the set of inequalities that are tight on it. The set grows as more are added. */
final class Ray {
    final WholeVector direction;

    /** A bit for each inequality, in the order that they were added. */
    final long[] tight;

    final long bytes;

    Ray(WholeVector direction, long[] tight) {
        this.direction = direction;
        this.tight = tight;
        // Twice the bits, since an Adjacency holds them again by inequality.
        this.bytes = direction.bytes() + 2L * Long.BYTES * tight.length;
    }

    /** Returns the number of longs that hold so many bits. */
    static int words(int bits) {
        return (bits + Long.SIZE - 1) / Long.SIZE;
    }

    void markTight(int inequality) {
        tight[inequality / Long.SIZE] |= 1L << inequality;
    }

    int tightCount() {
        int count = 0;
        for (long word : tight) count += Long.bitCount(word);
        return count;
    }

    long[] tightOnBoth(Ray other) {
        long[] common = tight.clone();
        for (int w = 0; w < common.length; w++) common[w] &= other.tight[w];
        return common;
    }
}
