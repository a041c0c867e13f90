package dev.farkas.network;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable list of the numbers of nodes or arcs. */
public final class Indices {
    private final int[] values;

    private Indices(int[] values) {
        this.values = values;
    }

    /** Returns a list with a copy of the given numbers. */
    public static Indices of(int... values) {
        return new Indices(values.clone());
    }

    /** Returns the numbers below a count that pass a test, in order. */
    public static Indices where(int count, IntPredicate test) {
        int[] values = new int[count];
        int size = 0;
        for (int index = 0; index < count; index++) {
            if (test.test(index)) values[size++] = index;
        }
        return new Indices(Arrays.copyOf(values, size));
    }

    /** Returns the number of entries. */
    public int size() {
        return values.length;
    }

    /** Returns an entry. */
    public int get(int place) {
        return values[place];
    }

    /** Returns the entries as a new array. */
    public int[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Indices other && Arrays.equals(values, other.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
