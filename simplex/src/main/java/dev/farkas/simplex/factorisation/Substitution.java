package dev.farkas.simplex.factorisation;

import static dev.farkas.simplex.part.WorkVector.NEGLIGIBLE;

import dev.farkas.simplex.part.WorkVector;
import java.util.Arrays;

/**
 * A vector, indexed by elimination step, on its way through triangular solves.
 *
 * <p>A bit set marks where it may be non-zero. Since the factors are triangular in the order of the steps, walking the
 * set bits visits the non-zeros in a valid order, and a solve costs its arithmetic plus one look at every 64 steps:
 * hyper-sparse, with no depth-first search. Once a solve has done enough arithmetic to pay for a look at every step, it
 * stops marking and goes on in plain loops.
 */
final class Substitution {
    /** The arithmetic, per step of the factorisation, after which marking stops. */
    private static final double MARKING_SHARE = 0.5;

    /** Words of marks that are tested for emptiness at once, by a vectorised comparison. */
    private static final int STRIDE = 32;

    private final long[] noMarks = new long[STRIDE];
    private final double[] values;
    private final long[] marks;
    private boolean marking;
    private int markingLeft;
    private long work;

    /** The work done on steps from {@link #firstUpdate} on, which a fresh factorisation would not have. */
    private long updateWork;

    private int firstUpdate;

    Substitution(int capacity) {
        values = new double[capacity];
        marks = new long[(capacity / (64 * STRIDE) + 1) * STRIDE];
    }

    void setFirstUpdate(int step) {
        firstUpdate = step;
        updateWork = 0;
    }

    void setUpdateWork(long amount) {
        updateWork = amount;
    }

    long updateWork() {
        return updateWork;
    }

    /** Moves a vector in, leaving it zero. */
    void load(WorkVector source, int[] stepOf) {
        double[] from = source.values();
        int[] indices = source.indices();
        int count = source.count();
        for (int k = 0; k < count; k++) {
            int step = stepOf[indices[k]];
            values[step] = from[indices[k]];
            from[indices[k]] = 0;
            marks[step >> 6] |= 1L << step;
        }
        markingLeft = (int) (MARKING_SHARE * firstUpdate) - count;
        marking = markingLeft > 0;
        work = 2L * count + marks.length / 4;
    }

    /** Solves with a lower triangle given by columns, over the steps from {@code first} up to {@code end}. */
    void forward(SparseLists triangle, double[] inversePivot, int first, int end) {
        int step = first;
        for (int word = first >> 6; marking && word << 6 < end; word = nextWord(word)) {
            long pending = marks[word] & (-1L << (word == first >> 6 ? first : 0));
            while (pending != 0 && marking) {
                step = (word << 6) + Long.numberOfTrailingZeros(pending);
                if (step >= end) return;
                eliminateAndMark(triangle, inversePivot, step);
                pending = marks[word] & (-2L << step++);
            }
        }
        if (marking) return;
        work += (end - step) / 2;
        for (; step < end; step++) {
            if (values[step] != 0) eliminate(triangle, inversePivot, step);
        }
    }

    /** Solves with an upper triangle given by columns, over the steps below {@code end} down to {@code first}. */
    void backward(SparseLists triangle, double[] inversePivot, int first, int end) {
        int step = end - 1;
        for (int word = step >> 6; marking && word >= first >> 6; word = previousWord(word)) {
            long pending = marks[word] & (-1L >>> (word == (end - 1) >> 6 ? -end : 0));
            while (pending != 0 && marking) {
                step = (word << 6) + 63 - Long.numberOfLeadingZeros(pending);
                if (step < first) return;
                eliminateAndMark(triangle, inversePivot, step);
                pending = marks[word] & ((1L << step--) - 1);
            }
        }
        if (marking) return;
        work += (step - first) / 2;
        for (; step >= first; step--) {
            if (values[step] != 0) eliminate(triangle, inversePivot, step);
        }
    }

    private int nextWord(int word) {
        int next = word + 1;
        while (next % STRIDE == 0 && next < marks.length && isEmptyStride(next)) next += STRIDE;
        return next;
    }

    private int previousWord(int word) {
        int after = word;
        while (after % STRIDE == 0 && after > 0 && isEmptyStride(after - STRIDE)) after -= STRIDE;
        return after - 1;
    }

    private boolean isEmptyStride(int firstWord) {
        return Arrays.equals(marks, firstWord, firstWord + STRIDE, noMarks, 0, STRIDE);
    }

    /** Tells whether the solve so far has cost less than some amount of work, and so left a very sparse vector. */
    boolean isCheaperThan(long amount) {
        return marking && work < amount;
    }

    private void eliminate(SparseLists triangle, double[] inversePivot, int step) {
        double[] x = values;
        double solved = x[step] * inversePivot[step];
        if (Math.abs(solved) <= NEGLIGIBLE) {
            x[step] = 0;
            return;
        }
        x[step] = solved;
        int[] index = triangle.index;
        double[] value = triangle.value;
        int from = triangle.start[step];
        int to = triangle.end[step];
        for (int at = from; at < to; at++) x[index[at]] -= solved * value[at];
        count(step, to - from + 4);
    }

    private void eliminateAndMark(SparseLists triangle, double[] inversePivot, int step) {
        double[] x = values;
        double solved = x[step] * inversePivot[step];
        if (Math.abs(solved) <= NEGLIGIBLE) {
            x[step] = 0;
            return;
        }
        x[step] = solved;
        long[] bits = marks;
        int[] index = triangle.index;
        double[] value = triangle.value;
        int from = triangle.start[step];
        int to = triangle.end[step];
        for (int at = from; at < to; at++) {
            int target = index[at];
            x[target] -= solved * value[at];
            bits[target >> 6] |= 1L << target;
        }
        count(step, 2 * (to - from) + 4);
        markingLeft -= to - from;
        marking = markingLeft > 0;
    }

    private void count(int step, int amount) {
        work += amount;
        if (step >= firstUpdate) updateWork += amount;
    }

    /** Applies row transformations in order: number u moves step {@code retired[u]} to the end, and adds its list. */
    void applyRowEtas(SparseLists etas, int[] retired, int count) {
        double[] x = values;
        int[] index = etas.index;
        double[] value = etas.value;
        for (int u = 0; u < count; u++) {
            double sum = x[retired[u]];
            for (int at = etas.start[u], to = etas.end[u]; at < to; at++) sum += value[at] * x[index[at]];
            x[retired[u]] = 0;
            if (Math.abs(sum) > NEGLIGIBLE) set(firstUpdate + u, sum);
        }
        if (count > 0) count(firstUpdate, etas.end[count - 1] + 3 * count);
    }

    /** Applies the transposes of those transformations, in reverse order. */
    void applyRowEtasTransposed(SparseLists etas, int[] retired, int count) {
        double[] x = values;
        int[] index = etas.index;
        double[] value = etas.value;
        for (int u = count - 1; u >= 0; u--) {
            double moved = x[firstUpdate + u];
            if (moved == 0) continue;
            x[firstUpdate + u] = 0;
            set(retired[u], moved);
            for (int at = etas.start[u], to = etas.end[u]; at < to; at++) {
                int target = index[at];
                x[target] += moved * value[at];
                marks[target >> 6] |= 1L << target;
            }
            count(firstUpdate, 2 * etas.length(u));
        }
        count(firstUpdate, count);
    }

    private void set(int step, double value) {
        values[step] = value;
        marks[step >> 6] |= 1L << step;
    }

    /** Copies the non-zeros among the steps below {@code end} to two arrays, and returns their number. */
    int copyTo(int[] steps, double[] copies, int end) {
        int count = list(steps, end);
        for (int k = 0; k < count; k++) copies[k] = values[steps[k]];
        return count;
    }

    /** Moves the non-zeros among the steps below {@code end} out to a zero vector, and returns the solve's work. */
    long unload(WorkVector target, int[] indexOfStep, int end) {
        double[] to = target.values();
        int[] indices = target.indices();
        int count = list(indices, end);
        for (int k = 0; k < count; k++) {
            int step = indices[k];
            indices[k] = indexOfStep[step];
            to[indexOfStep[step]] = values[step];
            values[step] = 0;
        }
        target.setCount(count);
        Arrays.fill(marks, 0);
        return work + 3L * count;
    }

    /** Lists the non-zeros. Each step is stored and then counted or not, since a branch would be unpredictable. */
    private int list(int[] steps, int end) {
        int count = 0;
        if (marking) {
            for (int word = 0; word << 6 < end; word = nextWord(word)) {
                for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                    int step = (word << 6) + Long.numberOfTrailingZeros(bits);
                    steps[count] = step;
                    count += isNonZero(values[step]);
                }
            }
        } else {
            for (int step = 0; step < end; step++) {
                steps[count] = step;
                count += isNonZero(values[step]);
            }
            work += end / 2;
        }
        return count;
    }

    private static int isNonZero(double value) {
        return (int) (-(Double.doubleToRawLongBits(value) & Long.MAX_VALUE) >>> 63);
    }
}
