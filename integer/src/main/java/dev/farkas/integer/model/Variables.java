package dev.farkas.integer.model;

import java.util.stream.IntStream;

/** The columns of a {@link Mip} apart from their entries, in plain arrays. They are changed only while it is made. */
public final class Variables {
    public final double[] cost;
    public final double[] lower;
    public final double[] upper;
    public final boolean[] integer;
    public final boolean[] integral;
    public final int[] userIndex;

    public Variables(int count) {
        cost = new double[count];
        lower = new double[count];
        upper = new double[count];
        integer = new boolean[count];
        integral = new boolean[count];
        userIndex = new int[count];
    }

    public int count() {
        return cost.length;
    }

    public Variables copy() {
        return select(IntStream.range(0, count()).toArray());
    }

    /** Returns a copy of some of the variables. */
    public Variables select(int[] kept) {
        Variables some = new Variables(kept.length);
        for (int k = 0; k < kept.length; k++) {
            int j = kept[k];
            some.cost[k] = cost[j];
            some.lower[k] = lower[j];
            some.upper[k] = upper[j];
            some.integer[k] = integer[j];
            some.integral[k] = integral[j];
            some.userIndex[k] = userIndex[j];
        }
        return some;
    }
}
