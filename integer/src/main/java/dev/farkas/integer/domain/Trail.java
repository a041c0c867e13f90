package dev.farkas.integer.domain;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.part.Model;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bounds of all sides, with the changes that led to them from the global ones, in order and in levels. */
final class Trail {
    static final int NOWHERE = -1;

    final double[] bound;
    final double[] global;
    final boolean[] integral;
    /** The place of each side's last change. */
    final int[] last;

    int size;
    int[] side = new int[64];
    double[] before = new double[64];
    double[] after = new double[64];
    /** The place of the change before, on the same side. */
    int[] previous = new int[64];
    /** Null for a branch, and for whatever else cannot be explained. */
    @Nullable
    Reason[] reason = new Reason[64];

    /** The place at which each level starts. */
    final IntList levelStart = new IntList();

    Trail(Model model) {
        int n = model.variableCount();
        bound = new double[2 * n];
        integral = new boolean[n];
        for (int j = 0; j < n; j++) {
            bound[2 * j] = model.lower(j);
            bound[2 * j + 1] = -model.upper(j);
            integral[j] = model.isIntegral(j);
        }
        global = bound.clone();
        last = new int[2 * n];
        Arrays.fill(last, NOWHERE);
    }

    /** Raises a bound. Outside all levels that is for good, and leaves no trace. */
    void raise(int raised, double value, @Nullable Reason why) {
        if (levelStart.isEmpty()) {
            global[raised] = value;
        } else {
            if (size == side.length) grow();
            side[size] = raised;
            before[size] = bound[raised];
            after[size] = value;
            previous[size] = last[raised];
            reason[size] = why;
            last[raised] = size++;
        }
        bound[raised] = value;
    }

    void undoLast() {
        size--;
        bound[side[size]] = before[size];
        last[side[size]] = previous[size];
    }

    private void grow() {
        side = Arrays.copyOf(side, 2 * size);
        before = Arrays.copyOf(before, 2 * size);
        after = Arrays.copyOf(after, 2 * size);
        previous = Arrays.copyOf(previous, 2 * size);
        reason = Arrays.copyOf(reason, 2 * size);
    }

    /** Returns the place of a side's last change before a place. */
    int lastBefore(int of, int place) {
        int at = last[of];
        while (at >= place) at = previous[at];
        return at;
    }

    /** Returns the place of the change that first took a side to a value which it has now. */
    int firstReaching(int of, double value) {
        int at = last[of];
        while (at != NOWHERE && before[at] >= value) at = previous[at];
        return at;
    }

    /** Returns the place at which the level of a change starts. */
    int startOfLevelAt(int place) {
        int low = 0;
        int high = levelStart.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (levelStart.get(middle) <= place) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return levelStart.get(low);
    }

    /** Returns the bound on the opposite side which says that a side stays below a value. */
    double negation(int of, double value) {
        return integral[of >> 1] ? 1 - value : -value;
    }
}
