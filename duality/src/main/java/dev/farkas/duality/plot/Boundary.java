package dev.farkas.duality.plot;

import dev.farkas.duality.Bound;
import dev.farkas.duality.program.Items;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A finite side of a row or variable, as a line in the plane.
 *
 * @param bound which side it is; both for an equation
 * @param half the points that meet it; for an equation, those that meet its upper side
 * @param formula as in "2 x + y ≤ 10"
 */
record Boundary(Bound bound, HalfPlane half, String formula) {
    /** Returns those of the rows, and then those of the variables. */
    static List<Boundary> allOf(LinearProgram program) {
        Items items = new Items(program);
        List<Boundary> boundaries = new ArrayList<>();
        for (int k = 0; k < items.count(); k++) {
            int item = (k + program.variableCount()) % items.count();
            Pair terms = terms(program, item);
            for (int side = items.isFixed(item) ? 1 : -1; side <= 1; side += 2) {
                Rational level = items.bound(item, side);
                if (level == null) continue;
                HalfPlane above = new HalfPlane(terms, level);
                String relation = items.isFixed(item) ? " = " : side < 0 ? " ≥ " : " ≤ ";
                boundaries.add(new Boundary(
                        items.describe(item, items.isFixed(item) ? 0 : side),
                        side < 0 ? above : above.opposite(),
                        Formulas.sum(terms, program.variableNames(), Rational.ZERO)
                                + relation
                                + Formulas.number(level)));
            }
        }
        return boundaries;
    }

    /** Returns the coefficients of a variable or row, numbered as in {@link Items}. */
    static Pair terms(LinearProgram program, int item) {
        int row = item - program.variableCount();
        if (row >= 0) return new Pair(program.entry(row, 0), program.entry(row, 1));
        return item == 0 ? new Pair(Rational.ONE, Rational.ZERO) : new Pair(Rational.ZERO, Rational.ONE);
    }

    boolean isEquation() {
        return bound.side() == Bound.Side.BOTH;
    }

    Stream<HalfPlane> halves() {
        return isEquation() ? Stream.of(half, half.opposite()) : Stream.of(half);
    }

    /** Tells whether a side, or a row or variable taken whole, has this boundary. */
    boolean isPartOf(Bound other) {
        return bound.isRow() == other.isRow()
                && bound.index() == other.index()
                && (isEquation() || other.side() == Bound.Side.BOTH || other.side() == bound.side());
    }

    String label() {
        return bound.isRow() ? bound.name() : formula;
    }

    String detail() {
        return bound.isRow() ? bound.name() + ": " + formula : formula;
    }
}
