package dev.farkas.integer.model;

import dev.farkas.integer.part.Terms;

/** Hashes that tell nearly all different sparse vectors apart, whatever the order of their terms. */
public final class Hashes {
    private Hashes() {}

    /** Returns the hash of one term. Values that agree to single precision mostly have the same. */
    public static long of(int index, double value) {
        long mixed = ((long) index << 32 | (Float.floatToIntBits((float) value) & 0xffffffffL)) * 0x9E3779B97F4A7C15L;
        return (mixed ^ mixed >>> 31) * 0xBF58476D1CE4E5B9L;
    }

    /** Returns the hash of some terms times a factor. */
    public static long of(Terms terms, double factor) {
        long hash = 0;
        for (int k = 0; k < terms.size(); k++) hash += of(terms.index(k), factor * terms.value(k));
        return hash;
    }
}
