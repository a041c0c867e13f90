package dev.farkas.duality.plot;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.picture.geometry.Diagram;

/** An exact point or direction in the plane. */
record Pair(Rational x, Rational y) {
    static final Pair ZERO = new Pair(Rational.ZERO, Rational.ZERO);

    static Pair of(RealVector vector) {
        return new Pair(vector.exact(0), vector.exact(1));
    }

    Pair plus(Rational factor, Pair other) {
        return new Pair(x.add(factor.multiply(other.x)), y.add(factor.multiply(other.y)));
    }

    Pair minus(Pair other) {
        return new Pair(x.subtract(other.x), y.subtract(other.y));
    }

    Rational dot(Pair other) {
        return x.multiply(other.x).add(y.multiply(other.y));
    }

    /** Returns this direction after a quarter turn clockwise. */
    Pair turned() {
        return new Pair(y, x.negate());
    }

    boolean isZero() {
        return x.isZero() && y.isZero();
    }

    Diagram.Point rounded() {
        return new Diagram.Point(x.doubleValue(), y.doubleValue());
    }
}
