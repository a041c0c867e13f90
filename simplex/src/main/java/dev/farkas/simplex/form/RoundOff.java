package dev.farkas.simplex.form;

/** Tells a true zero from what rounding leaves of one, which scaling would magnify. */
public final class RoundOff {
    /** Two numbers that differ by this share of the terms that made them are taken as equal. */
    public static final double SHARE = 1e-13;

    private RoundOff() {}

    /** Returns {@code a + b}, or zero if they cancel to within rounding. */
    public static double sum(double a, double b) {
        double sum = a + b;
        return Math.abs(sum) <= SHARE * Math.abs(b) && Double.isFinite(b) ? 0 : sum;
    }
}
