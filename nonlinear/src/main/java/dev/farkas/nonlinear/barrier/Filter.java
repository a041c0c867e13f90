package dev.farkas.nonlinear.barrier;

import java.util.ArrayList;
import java.util.List;

/** The pairs of violation and merit that a step may not return to, and the rules by which one is accepted. */
final class Filter {
    private static final double VIOLATION_MARGIN = 1e-5;
    private static final double MERIT_MARGIN = 1e-8;
    private static final double ARMIJO = 1e-8;
    private static final double ROUNDING = 10 * Math.ulp(1.0);

    private record Corner(double violation, double merit) {}

    private final List<Corner> corners = new ArrayList<>();
    private final double small;
    private final double ceiling;

    Filter(double firstViolation) {
        small = 1e-4 * Math.max(1, firstViolation);
        ceiling = 1e4 * Math.max(1, firstViolation);
    }

    void clear() {
        corners.clear();
    }

    void add(Trial point, double mu) {
        corners.add(cornerOf(point, mu));
    }

    private static Corner cornerOf(Trial point, double mu) {
        return new Corner((1 - VIOLATION_MARGIN) * point.violation, point.merit(mu) - MERIT_MARGIN * point.violation);
    }

    boolean allows(Trial point, double mu) {
        return Double.isFinite(point.merit(mu))
                && point.violation <= ceiling
                && corners.stream().allMatch(corner -> clears(point, mu, corner));
    }

    private static boolean clears(Trial point, double mu, Corner corner) {
        return point.violation < corner.violation
                || point.merit(mu) <= corner.merit + ROUNDING * Math.abs(corner.merit);
    }

    /** Judges a step along which the merit has some slope. If it passes on violation alone, the filter grows. */
    boolean accept(Trial from, Trial to, double mu, double step, double slope) {
        if (!allows(to, mu)) return false;
        boolean descends = slope < 0 && step > switchingStep(from, slope);
        boolean armijo = to.merit(mu) - from.merit(mu) <= ARMIJO * step * slope + ROUNDING * Math.abs(from.merit(mu));
        if (descends && from.violation <= small) return armijo;
        boolean soars = to.merit(mu) - from.merit(mu) > 1e5 * Math.max(10, Math.abs(from.merit(mu)));
        if (soars || !clears(to, mu, cornerOf(from, mu))) return false;
        if (!descends || !armijo) add(from, mu);
        return true;
    }

    private static double switchingStep(Trial from, double slope) {
        return StrictMath.pow(from.violation, 1.1) / StrictMath.pow(-slope, 2.3);
    }

    /** Returns the step below which a linear model promises no acceptable point. */
    double leastStep(Trial from, double slope) {
        double least = VIOLATION_MARGIN;
        if (slope < 0) least = Math.min(least, MERIT_MARGIN * from.violation / -slope);
        if (slope < 0 && from.violation <= small) least = Math.min(least, switchingStep(from, slope));
        return least > 1e-15 ? least / 20 : 1e-16;
    }
}
