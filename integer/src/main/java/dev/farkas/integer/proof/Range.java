package dev.farkas.integer.proof;

import dev.farkas.number.Rational;
import dev.farkas.proof.Fact;
import dev.farkas.proof.LinearForm;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A linear form with the facts that limit it: a variable, a row or a cut. A missing side is null, and an equation may
 * be both.
 */
public record Range(
        LinearForm terms, @Nullable Fact lower, @Nullable Fact upper) {
    /** Returns the range of which one fact is all that is known. */
    public static Range of(Fact fact) {
        return new Range(fact.relation().terms(), null, null).with(fact);
    }

    /** Returns a copy in which a fact about the same terms replaces the side, or sides, that it limits. */
    public Range with(Fact fact) {
        int sense = fact.relation().sense();
        return new Range(terms, sense >= 0 ? fact : lower, sense <= 0 ? fact : upper);
    }

    /** Returns the lower side for a positive sign, and otherwise the upper side. */
    public @Nullable Fact side(int sign) {
        return sign > 0 ? lower : upper;
    }

    public boolean has(int sign) {
        return side(sign) != null;
    }

    /** Returns the limit on a side that exists. */
    public Rational limit(int sign) {
        return Objects.requireNonNull(side(sign)).relation().side();
    }

    /** Returns a limit as a double, which is infinite if the side is missing. */
    public double nearest(int sign) {
        return has(sign) ? limit(sign).doubleValue() : -sign * Double.POSITIVE_INFINITY;
    }

    public boolean isEquation() {
        return has(1) && has(-1) && limit(1).equals(limit(-1));
    }

    public boolean crosses() {
        return has(1) && has(-1) && limit(1).compareTo(limit(-1)) > 0;
    }
}
