package dev.farkas.duality.plot;

import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The points p with normal · p ≥ level. With a normal of zero that is all of them or none, and there is no edge. */
record HalfPlane(Pair normal, Rational level) {
    HalfPlane opposite() {
        return new HalfPlane(Pair.ZERO.minus(normal), level.negate());
    }

    Rational excess(Pair point) {
        return normal.dot(point).subtract(level);
    }

    boolean hasEdge() {
        return !normal.isZero();
    }

    /** Returns the point of the edge that is nearest to another. */
    Pair foot(Pair point) {
        return point.plus(excess(point).negate().divide(normal.dot(normal)), normal);
    }

    /** Returns where two edges cross, unless they are parallel. */
    Optional<Pair> crossing(HalfPlane other) {
        Rational rate = other.normal.dot(normal.turned());
        if (rate.isZero()) return Optional.empty();
        Pair start = foot(Pair.ZERO);
        return Optional.of(start.plus(other.excess(start).negate().divide(rate), normal.turned()));
    }

    /** Returns the corners of what lies within of a convex polygon. Either may be a segment, a point or nothing. */
    List<Pair> clip(List<Pair> polygon) {
        List<Pair> kept = new ArrayList<>();
        for (int k = 0; k < polygon.size(); k++) {
            Pair from = polygon.get(k);
            Pair to = polygon.get((k + 1) % polygon.size());
            Rational before = excess(from);
            Rational after = excess(to);
            if (before.signum() >= 0) kept.add(from);
            if (before.signum() * after.signum() < 0) {
                kept.add(from.plus(before.divide(before.subtract(after)), to.minus(from)));
            }
        }
        return kept.stream().distinct().toList();
    }
}
