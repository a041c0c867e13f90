package dev.farkas.integer.part;

/** An immutable linear constraint, {@code lower ≤ terms ≤ upper}: a row or a cut. {@link Terms} makes one. */
public final class Constraint {
    private final Terms terms;
    private final double lower;
    private final double upper;

    Constraint(Terms terms, double lower, double upper) {
        this.terms = terms;
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns the coefficients, by variable. */
    public Terms terms() {
        return terms;
    }

    /** Returns the lower side, which may be infinite. */
    public double lower() {
        return lower;
    }

    /** Returns the upper side, which may be infinite. */
    public double upper() {
        return upper;
    }

    /** Returns the b of {@code sign · terms ≤ b}: the upper side for 1, and minus the lower side for -1. */
    public double side(int sign) {
        return sign > 0 ? upper : -lower;
    }

    /** Tells whether the sides are equal. */
    public boolean isEquation() {
        return lower == upper;
    }

    /** Returns by how much a point is outside the sides; not positive if it is between them. */
    public double violation(double[] point) {
        double activity = terms.dot(point);
        return Math.max(lower - activity, activity - upper);
    }

    @Override
    public String toString() {
        return lower + " <= " + terms + " <= " + upper;
    }
}
