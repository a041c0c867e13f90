package dev.farkas.formats.mps;

import dev.farkas.formats.text.Real;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of line in the BOUNDS section. */
enum BoundType {
    UP,
    LO,
    FX,
    LI,
    UI,
    FR,
    MI,
    PL,
    BV;

    private static final List<BoundType> ALL = List.of(values());

    static @Nullable BoundType of(String code) {
        for (BoundType type : ALL) {
            if (type.name().equalsIgnoreCase(code)) return type;
        }
        return null;
    }

    boolean needsValue() {
        return this != FR && this != MI && this != PL && this != BV;
    }

    /** Returns the lower bound that a line of this type sets, or null if it leaves that alone. */
    @Nullable
    Real lower(Real value) {
        return switch (this) {
            case LO, LI, FX -> value;
            case FR, MI -> Real.MINUS_INFINITY;
            case BV -> Real.ZERO;
            case UP, UI, PL -> null;
        };
    }

    /** Returns the upper bound that a line of this type sets, or null if it leaves that alone. */
    @Nullable
    Real upper(Real value) {
        return switch (this) {
            case UP, UI, FX -> value;
            case FR, PL -> Real.INFINITY;
            case BV -> Real.ONE;
            case LO, LI, MI -> null;
        };
    }

    boolean makesInteger() {
        return this == LI || this == UI || this == BV;
    }
}
