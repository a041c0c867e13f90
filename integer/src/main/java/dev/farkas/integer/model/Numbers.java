package dev.farkas.integer.model;

import dev.farkas.integer.part.Terms;

/** The tolerances of an integer search, and arithmetic on nearly whole numbers. */
public final class Numbers {
    /** A value this near to a whole number counts as one. */
    public static final double INTEGRALITY = 1e-6;
    /** A row is taken for violated, and a node for empty, only beyond this. The checker allows as much. */
    public static final double FEASIBILITY = 1e-6;
    /** The share of its terms by which a computed sum is taken to be uncertain. */
    public static final double ROUNDING = 1e-12;
    /** The share of its terms that a few operations lose. */
    public static final double LAST_DIGITS = 1e-15;
    /** A derived bound beyond this is of no use, and would swamp the sums that it is part of. */
    public static final double HUGE = 1e9;
    /** A search allows for an unbounded variable to go this far on a coefficient that looks like noise. */
    public static final double FAR = 1e6;

    private static final long MOST_DENOMINATOR = 100_000;

    private Numbers() {}

    public static double floor(double value) {
        return Math.floor(value + INTEGRALITY);
    }

    public static double ceil(double value) {
        return Math.ceil(value - INTEGRALITY) + 0.0;
    }

    /** Returns the distance to the nearest whole number. */
    public static double offWhole(double value) {
        return Math.abs(value - Math.rint(value));
    }

    public static boolean isFractional(double value) {
        return offWhole(value) > INTEGRALITY;
    }

    /** Tells whether a coefficient is a whole number but for rounding. */
    public static boolean isWhole(double value) {
        return offWhole(value) <= Math.min(ROUNDING * Math.abs(value), 1e-9);
    }

    /**
     * Returns what is left after terms of some size have mostly cancelled, as a short decimal if one is within the
     * rounding error. Data are mostly decimal, and later steps could magnify the residue.
     */
    public static double tidied(double rest, double size) {
        if (!(size > 10 * Math.abs(rest)) || rest == Math.rint(rest)) return rest;
        double error = LAST_DIGITS * size;
        for (double scale = 1; scale * error < 0.01 && scale < 1e15; scale *= 10) {
            double decimal = Math.rint(rest * scale) / scale;
            if (Math.abs(decimal - rest) <= error) return decimal;
        }
        return rest;
    }

    /** Returns the largest number of which all coefficients are whole multiples, or 0 if no simple one is. */
    public static double commonUnit(Terms terms) {
        if (terms.size() == 0) return 0;
        double least = Double.POSITIVE_INFINITY;
        boolean whole = true;
        for (int k = 0; k < terms.size(); k++) {
            least = Math.min(least, Math.abs(terms.value(k)));
            whole &= isWhole(terms.value(k));
        }
        double base = whole ? 1 : least;
        long scale = 1;
        for (int k = 0; k < terms.size() && !whole; k++) {
            scale *= denominator(Math.abs(terms.value(k)) / base * scale, MOST_DENOMINATOR / scale);
            if (scale == 0) return 0;
        }
        long divisor = 0;
        for (int k = 0; k < terms.size(); k++) {
            double multiple = Math.abs(terms.value(k)) / base * scale;
            if (multiple > 1e12 || !isWhole(multiple)) return 0;
            divisor = gcd(Math.round(multiple), divisor);
        }
        return base * divisor / scale;
    }

    /** Returns the least factor that makes a value whole, by continued fractions, or 0 if it is above a limit. */
    private static long denominator(double value, long most) {
        double previous = 0;
        double current = 1;
        for (double rest = value; !isWhole(value * current); ) {
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest + 1e-9) * current + previous;
            if (!(next <= most)) return 0;
            previous = current;
            current = next;
        }
        return (long) current;
    }

    /** Euclid's algorithm, which takes one step in the common case that {@code b} divides {@code a}. */
    public static long gcd(long a, long b) {
        while (b != 0) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }
}
