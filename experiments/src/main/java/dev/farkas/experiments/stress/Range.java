package dev.farkas.experiments.stress;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The bounds of a variable or the sides of a row. An end that is null is infinite. */
record Range(@Nullable Rational lower, @Nullable Rational upper) {
    static final Range FREE = new Range(null, null);
    static final Range NON_NEGATIVE = new Range(Rational.ZERO, null);

    static Range of(RealVector lower, RealVector upper, int index) {
        return new Range(
                lower.isFinite(index) ? lower.exact(index) : null, upper.isFinite(index) ? upper.exact(index) : null);
    }

    /** Changes the finite ends. The change must keep their order. */
    Range map(UnaryOperator<Rational> change) {
        return new Range(lower == null ? null : change.apply(lower), upper == null ? null : change.apply(upper));
    }
}
