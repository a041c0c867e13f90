package dev.farkas.simplex.ratiotest;

import dev.farkas.simplex.part.Breakpoints;
import dev.farkas.simplex.part.RatioTest;

/**
 * Passes breakpoints for as long as the objective still improves, and then chooses as Harris does. The turning point is
 * a weighted median, which selection finds in linear time, with no sort.
 */
final class LongStep {
    /** A final pivot below this share of the largest passed one (or of 1) is given up for a shorter step. */
    private static final double STABLE_SHARE = 0.1;

    /** The breakpoints within reach, and their ratios. Selection moves those that are passed to the front. */
    private int[] order = new int[0];

    private double[] ratio = new double[0];

    int choose(Breakpoints points) {
        int count = collectWithinReach(points);
        int passed = pass(points, count);
        if (passed == count) return RatioTest.NONE;
        double longest = Double.POSITIVE_INFINITY;
        for (int i = passed; i < count; i++) {
            longest = Math.min(longest, HarrisRatioTest.relaxedRatio(points, order[i]));
        }
        int best = RatioTest.NONE;
        double bestRate = 0;
        for (int i = passed; i < count; i++) {
            if (ratio[i] <= longest && points.rate(order[i]) > bestRate) {
                best = order[i];
                bestRate = points.rate(best);
            }
        }
        return passed == 0 ? best : retreatIfUnstable(points, passed, best);
    }

    /** Keeps what lies before the first breakpoint that is sure to end the step, which is usually very little. */
    private int collectWithinReach(Breakpoints points) {
        int total = points.count();
        if (order.length < total) {
            order = new int[2 * total];
            ratio = new double[2 * total];
        }
        double tolerance = points.tolerance();
        double slope = points.slope();
        double reach = Double.POSITIVE_INFINITY;
        int count = 0;
        for (int k = 0; k < total; k++) {
            if (points.distance(k) > reach * points.rate(k) + tolerance) continue;
            order[count++] = k;
            if (points.penalty(k) >= slope) reach = Math.min(reach, HarrisRatioTest.relaxedRatio(points, k));
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            order[kept] = order[i];
            ratio[kept] = points.ratio(order[i]);
            if (ratio[kept] <= reach) kept++;
        }
        return kept;
    }

    /** Moves to the front the earliest breakpoints whose penalties leave some slope, and returns their number. */
    private int pass(Breakpoints points, int count) {
        double slope = points.slope() - points.tolerance();
        int low = 0;
        int high = count;
        while (low < high) {
            double split = ratio[(low + high) >>> 1];
            int below = low;
            int above = high;
            double penaltyBelow = 0;
            double penaltyAt = 0;
            int i = low;
            while (i < above) {
                if (ratio[i] < split) {
                    penaltyBelow += points.penalty(order[i]);
                    swap(i++, below++);
                } else if (ratio[i] > split) {
                    swap(i, --above);
                } else {
                    penaltyAt += points.penalty(order[i++]);
                }
            }
            if (penaltyBelow >= slope) {
                high = below;
            } else if (penaltyBelow + penaltyAt >= slope) {
                return below;
            } else {
                slope -= penaltyBelow + penaltyAt;
                low = above;
            }
        }
        return low;
    }

    private int retreatIfUnstable(Breakpoints points, int passed, int best) {
        double largest = 0;
        for (int i = 0; i < passed; i++) largest = Math.max(largest, points.rate(order[i]));
        double stable = Math.min(STABLE_SHARE * largest, 1);
        if (points.rate(best) >= stable) return best;
        int latest = -1;
        for (int i = 0; i < passed; i++) {
            if (points.rate(order[i]) >= stable && (latest < 0 || ratio[i] > ratio[latest])) latest = i;
        }
        return order[latest];
    }

    private void swap(int i, int j) {
        int k = order[i];
        order[i] = order[j];
        order[j] = k;
        double r = ratio[i];
        ratio[i] = ratio[j];
        ratio[j] = r;
    }
}
