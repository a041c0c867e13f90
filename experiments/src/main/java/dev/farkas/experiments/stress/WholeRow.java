package dev.farkas.experiments.stress;

import dev.farkas.number.Rational;
import java.util.List;

/**
 * A row in integer variables alone, scaled to whole numbers, while an {@link Enumeration} fixes the variables in order.
 * The numbers of the stress cases are far too small to overflow.
 */
final class WholeRow {
    private final long[] entries;
    /** The least and the most that the variables from each depth on can add. */
    private final long[] least;

    private final long[] most;
    /** The sum over the variables before each depth. */
    private final long[] activity;

    private final long lower;
    private long upper;

    WholeRow(List<Rational> coefficients, Range sides, long[] lowest, long[] highest) {
        Rational scale = Rational.ONE;
        for (Rational entry : coefficients) {
            scale = scale.multiply(Rational.of(entry.multiply(scale).denominator()));
        }
        entries = coefficients.stream()
                .map(scale::multiply)
                .mapToLong(WholeRow::floor)
                .toArray();
        lower = sides.lower() == null ? Long.MIN_VALUE : ceiling(sides.lower().multiply(scale));
        upper = sides.upper() == null ? Long.MAX_VALUE : floor(sides.upper().multiply(scale));
        least = new long[entries.length + 1];
        most = new long[entries.length + 1];
        activity = new long[entries.length + 1];
        for (int k = entries.length - 1; k >= 0; k--) {
            long one = Math.multiplyExact(entries[k], lowest[k]);
            long other = Math.multiplyExact(entries[k], highest[k]);
            least[k] = Math.addExact(least[k + 1], Math.min(one, other));
            most[k] = Math.addExact(most[k + 1], Math.max(one, other));
        }
    }

    void fix(int depth, long value) {
        activity[depth + 1] = activity[depth] + entries[depth] * value;
    }

    /** Tells whether the variables from a depth on can still bring the row between its sides. */
    boolean isWithinReach(int depth) {
        return activity[depth] + least[depth] <= upper && activity[depth] + most[depth] >= lower;
    }

    /** Makes the present value, with every variable fixed, the upper side; or the next value below it. */
    void cap(boolean strictly) {
        upper = activity[entries.length] - (strictly ? 1 : 0);
    }

    static long floor(Rational value) {
        return value.floor().numerator().longValueExact();
    }

    static long ceiling(Rational value) {
        return floor(value.ceiling());
    }
}
