package dev.farkas.simplex.ratiotest;

import dev.farkas.simplex.part.Breakpoints;
import dev.farkas.simplex.part.DualRatioTest;
import dev.farkas.simplex.part.PrimalRatioTest;

/**
 * Harris's two passes. The first finds the longest step that breaks nothing by more than the tolerance. The second
 * takes the largest pivot within that step, which trades a harmless infeasibility for a well-conditioned basis.
 */
public final class HarrisRatioTest implements PrimalRatioTest, DualRatioTest {
    @Override
    public String name() {
        return "harris";
    }

    @Override
    public String description() {
        return "the largest pivot among the ratios that are least within the tolerance";
    }

    @Override
    public int choose(Breakpoints points) {
        double longest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < points.count(); k++) longest = Math.min(longest, relaxedRatio(points, k));
        int best = NONE;
        for (int k = 0; k < points.count(); k++) {
            if (points.ratio(k) <= longest && (best == NONE || points.rate(k) > points.rate(best))) best = k;
        }
        return best;
    }

    /** Returns the step at which a breakpoint's tolerance is used up, which is never less than its ratio. */
    static double relaxedRatio(Breakpoints points, int k) {
        if (points.tolerance() == 0) return points.ratio(k);
        return Math.max(points.distance(k) + points.tolerance(), 0) / points.rate(k);
    }
}
