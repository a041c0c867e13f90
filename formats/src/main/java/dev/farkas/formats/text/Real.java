package dev.farkas.formats.text;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * A number on its way into or out of a file. Like an entry of a {@link RealVector}, it is a double that stands for its
 * shortest decimal, unless it needs a fraction.
 *
 * @param value the nearest double, which may be infinite
 * @param fraction the exact value, if the double does not tell it
 * @param quotient whether it was written with a slash
 */
public record Real(double value, @Nullable Rational fraction, boolean quotient) {
    public static final Real ZERO = of(0);
    public static final Real ONE = of(1);
    public static final Real INFINITY = of(Double.POSITIVE_INFINITY);
    public static final Real MINUS_INFINITY = of(Double.NEGATIVE_INFINITY);

    /** From this magnitude on, a decimal in the place of a bound means that there is no bound. */
    public static final double INFINITE_BOUND = 1e20;

    /** Besides 1e20 itself, this and anything larger is how files commonly spell infinity. */
    private static final double USUAL_INFINITY = 1e30;

    /** Returns the number that a double stands for. */
    public static Real of(double value) {
        return new Real(value, null, false);
    }

    /** Returns a fraction. */
    public static Real of(Rational value) {
        return new Real(value.doubleValue(), value, false);
    }

    /** Returns an entry of a vector. */
    public static Real of(RealVector vector, int index) {
        return new Real(vector.get(index), vector.isRational(index) ? vector.exact(index) : null, false);
    }

    /** Appends this to a vector. */
    public void appendTo(RealVector.Builder vector) {
        if (fraction == null) {
            vector.add(value);
        } else {
            vector.add(fraction);
        }
    }

    /** Returns the exact value of a finite number. */
    public Rational exact() {
        return fraction == null ? Rational.ofDecimal(value) : fraction;
    }

    /** Tells whether this is an infinity, or too large for a double. */
    public boolean isInfinite() {
        return Double.isInfinite(value);
    }

    /** Tells whether a model can hold this as a coefficient: its double neither overflows nor vanishes. */
    public boolean isInRange() {
        return !isInfinite() && (value != 0 || fraction == null || fraction.isZero());
    }

    /** Returns what this means as a bound or side. A quotient is always finite, so any bound can be written. */
    public Real asBound() {
        if (Math.abs(value) < INFINITE_BOUND || (quotient && !isInfinite())) return this;
        return value > 0 ? INFINITY : MINUS_INFINITY;
    }

    /** Returns this number, with a warning if as a bound it is infinite though it is not the usual way to say so. */
    public Real vettedAsBound(Warnings warnings, long line) {
        double size = Math.abs(value);
        if (size > INFINITE_BOUND && size < USUAL_INFINITY && !quotient) {
            warnings.add(
                    "infinite",
                    line,
                    "the bound " + value
                            + " is read as infinite, like all from 1e20; write it over 1, as in 1e25/1, to keep it");
        }
        return this;
    }

    /** Returns {@code -this}. */
    public Real negate() {
        return new Real(-value, fraction == null ? null : fraction.negate(), quotient);
    }

    /** Returns the magnitude. */
    public Real abs() {
        return value < 0 ? negate() : this;
    }

    /** Returns the exact sum; at most one of the two may be infinite. */
    public Real plus(Real other) {
        if (isInfinite() || other.isZero()) return this;
        return other.isInfinite() || isZero() ? other : of(exact().add(other.exact()));
    }

    /** Tells whether this is exactly zero. */
    public boolean isZero() {
        return fraction == null ? value == 0 : fraction.isZero();
    }

    /** Compares exact values, as {@link Comparable} does. */
    public int compare(Real other) {
        if (value != other.value) return value < other.value ? -1 : 1;
        return isInfinite() || (fraction == null && other.fraction == null) ? 0 : exact().compareTo(other.exact());
    }
}
