package dev.farkas.duality.sensitivity;

import dev.farkas.number.Rational;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values that one number of a program can take while the basis stays optimal. Either end may be infinite. */
public final class Range {
    static final Range EVERYTHING = new Range(null, null);

    private final @Nullable Rational lowest;
    private final @Nullable Rational highest;
    private final boolean exact;

    Range(@Nullable Rational lowest, @Nullable Rational highest) {
        this(lowest, highest, true);
    }

    private Range(@Nullable Rational lowest, @Nullable Rational highest, boolean exact) {
        this.exact = exact;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** Returns the lower end. */
    public double lowest() {
        return lowest == null ? Double.NEGATIVE_INFINITY : lowest.doubleValue();
    }

    /** Returns the upper end. */
    public double highest() {
        return highest == null ? Double.POSITIVE_INFINITY : highest.doubleValue();
    }

    /** Returns a finite lower end as a fraction, if the analysis was exact. */
    public Optional<Rational> exactLowest() {
        return Optional.ofNullable(exact ? lowest : null);
    }

    /** Returns a finite upper end as a fraction, if the analysis was exact. */
    public Optional<Rational> exactHighest() {
        return Optional.ofNullable(exact ? highest : null);
    }

    @Nullable
    Rational end(int way) {
        return way < 0 ? lowest : highest;
    }

    /** Returns the values of {@code origin + factor * t} for t in this range. A factor of zero must not be given. */
    Range mapped(Rational origin, Rational factor) {
        Rational from = end(-factor.signum());
        Rational to = end(factor.signum());
        return new Range(
                from == null ? null : origin.add(factor.multiply(from)),
                to == null ? null : origin.add(factor.multiply(to)));
    }

    /** Returns the values of t for which {@code factor * t} is in this range, which must include zero. */
    Range dividedBy(Rational factor) {
        return factor.isZero() ? EVERYTHING : mapped(Rational.ZERO, Rational.ONE.divide(factor));
    }

    /** Returns this range as a user sees it, whose ends are fractions only if no rounding went into them. */
    Range shown(boolean isExact) {
        return new Range(lowest, highest, isExact);
    }

    Range intersection(Range other) {
        boolean ownLowest = other.lowest == null || (lowest != null && lowest.compareTo(other.lowest) > 0);
        boolean ownHighest = other.highest == null || (highest != null && highest.compareTo(other.highest) < 0);
        return new Range(ownLowest ? lowest : other.lowest, ownHighest ? highest : other.highest);
    }

    @Override
    public String toString() {
        return "[" + (lowest == null ? "-inf" : text(lowest)) + ", " + (highest == null ? "inf" : text(highest)) + "]";
    }

    private String text(Rational end) {
        return exact ? end.toString() : Double.toString(end.doubleValue());
    }
}
