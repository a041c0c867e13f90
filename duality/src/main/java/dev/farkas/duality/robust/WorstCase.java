package dev.farkas.duality.robust;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The most harm that uncertainty can do to a given point, in the objective or on one side of a row. */
public final class WorstCase {
    private final @Nullable Rational value;
    private final RealVector changes;

    WorstCase(@Nullable Rational value, RealVector changes) {
        this.value = value;
        this.changes = changes;
    }

    /** Returns the objective or the row's activity in the worst case, or nothing if that gets worse without limit. */
    public Optional<Rational> value() {
        return Optional.ofNullable(value);
    }

    /** Returns the change of each coefficient in the worst case; if there is no limit, a direction of such changes. */
    public RealVector changes() {
        return changes;
    }
}
