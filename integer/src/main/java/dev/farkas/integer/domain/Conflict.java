package dev.farkas.integer.domain;

/** A learnt set of bounds that cannot all hold at a useful point, as one thread tells another. Immutable. */
public final class Conflict {
    final int[] sides;
    final double[] values;

    Conflict(int[] sides, double[] values) {
        this.sides = sides.clone();
        this.values = values.clone();
    }
}
