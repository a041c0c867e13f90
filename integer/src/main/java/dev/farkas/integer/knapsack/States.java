package dev.farkas.integer.knapsack;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Packings of which none is as light and as valuable as another, by rising weight and so by rising value. */
final class States {
    /** How a packing differs from the greedy one. States share these, and those that no state needs are garbage. */
    record Changes(Move last, @Nullable Changes earlier) {}

    /** A change in the count of the item at a place, with what it adds to value and weight. All three have one sign. */
    record Move(int place, long copies, long value, long weight) {}

    long[] weight = new long[16];
    long[] value = new long[16];

    @Nullable
    Changes[] changes = new Changes[16];

    int size;

    void add(long newWeight, long newValue, @Nullable Changes newChanges) {
        if (size == weight.length) {
            weight = Arrays.copyOf(weight, 2 * size);
            value = Arrays.copyOf(value, 2 * size);
            changes = Arrays.copyOf(changes, 2 * size);
        }
        weight[size] = newWeight;
        value[size] = newValue;
        changes[size++] = newChanges;
    }

    void clear() {
        Arrays.fill(changes, 0, size, null);
        size = 0;
    }

    /** Returns the best state that is within a weight, or -1. */
    int bestWithin(long most) {
        int found = Arrays.binarySearch(weight, 0, size, most);
        return found >= 0 ? found : -found - 2;
    }
}
