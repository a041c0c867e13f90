package dev.farkas.nonlinear.search;

import dev.farkas.nonlinear.Line;

/**
 * Closes in on a step that meets the strong Wolfe conditions. The near end of the bracket gains enough and still goes
 * down; the far end gains too little, goes up, or is outside the domain. So such a step lies between.
 */
final class Bracket {
    private static final int MOST_TRIALS = 150;
    private static final double GROWTH = 4;
    private static final double NARROWEST = 1e-13;

    private record End(double step, double value, double slope) {}

    private Bracket() {}

    /** Returns such a step or, if rounding or a kink hides it, the near end. */
    static double search(Line line, double gain, double slopeLeft) {
        End near = new End(0, line.value(0), line.slope(0));
        End far = new End(Double.POSITIVE_INFINITY, Double.NaN, Double.NaN);
        double step = line.guess();
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            double slope = line.gains(step, gain) ? line.slope(step) : Double.NaN;
            if (Math.abs(slope) <= -slopeLeft * line.slope(0)) return step;
            double before = far.step - near.step;
            if (slope < 0) {
                near = new End(step, line.value(step), slope);
            } else {
                far = new End(step, line.value(step), slope);
            }
            double width = far.step - near.step;
            if (width <= NARROWEST * near.step) break;
            if (Double.isInfinite(width)) {
                step *= GROWTH;
            } else {
                step = near.step + width * (width > 0.7 * before ? 0.5 : lowestShare(near, far));
            }
        }
        return near.step;
    }

    /** Returns where a parabola that fits the ends is lowest, as a share of the way between them. */
    private static double lowestShare(End near, End far) {
        if (Double.isFinite(far.slope)) return Math.max(1e-3, near.slope / (near.slope - far.slope));
        double promised = near.slope * (far.step - near.step);
        double share = promised / (2 * (promised + near.value - far.value));
        return share > 0.1 ? Math.min(share, 0.9) : 0.1;
    }
}
