package dev.farkas.duality.dual;

import dev.farkas.duality.program.Items;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Where a point lies relative to every bound and row. Unless it is exact, it has the certificate checker's tolerance.
 */
final class Position {
    static final double ABSOLUTE = 1e-6;
    static final double RELATIVE = 1e-9;

    final Items items;
    final boolean exact;
    private final Rational[] values;
    private final double[] sizes;

    Position(LinearProgram program, RealVector point, Precision precision) {
        requireNumbers(point, program.variableCount(), "the point");
        items = new Items(program);
        exact = precision == Precision.EXACT;
        values = items.values(point);
        sizes = items.sizes(point);
    }

    static void requireNumbers(RealVector vector, int size, String what) {
        if (vector.size() != size) {
            throw new IllegalArgumentException(what + " needs " + size + " entries, not " + vector.size());
        }
        for (int k = 0; k < size; k++) {
            if (!vector.isFinite(k)) throw new IllegalArgumentException(what + " has " + vector.get(k) + " in it");
        }
    }

    /** Returns how far an item is inside one of its bounds, or null if that is infinite. */
    @Nullable
    Rational room(int item, int side) {
        Rational bound = items.bound(item, side);
        return bound == null ? null : bound.subtract(values[item]).multiply(Rational.of(side));
    }

    /** Returns 1 if an item is inside a bound, 0 if it is on it, and -1 if it is past it. */
    int roomSign(int item, int side) {
        Rational room = room(item, side);
        if (room == null) return 1;
        return exact || Math.abs(room.doubleValue()) > ABSOLUTE + RELATIVE * sizes[item] ? room.signum() : 0;
    }
}
