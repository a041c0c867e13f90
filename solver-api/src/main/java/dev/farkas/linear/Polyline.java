package dev.farkas.linear;

import dev.farkas.linear.Extents.End;
import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.List;

/** A piecewise-linear function through some points, which goes straight on past its ends. It may jump. */
final class Polyline {
    /** A straight stretch from the point (x, y), which is the jump above the end of the stretch before it. */
    record Segment(Rational x, Rational y, Rational length, Rational slope, Rational jump) {}

    final List<Segment> segments = new ArrayList<>();
    private final String name;

    /** Two points with one x make a jump, which must have a segment on each side. */
    Polyline(String name, double[] xs, double[] ys, boolean mayJump) {
        this.name = name;
        if (xs.length < 2 || xs.length != ys.length) {
            throw new IllegalArgumentException("'" + name + "' needs at least two points, each with an x and a y");
        }
        for (int k = 0; k < xs.length; k++) {
            if (!Double.isFinite(xs[k]) || !Double.isFinite(ys[k])) {
                throw new IllegalArgumentException("the points of '" + name + "' must be finite");
            }
        }
        Rational jump = Rational.ZERO;
        for (int k = 1; k < xs.length; k++) {
            Rational x = Rational.ofDecimal(xs[k - 1]);
            Rational y = Rational.ofDecimal(ys[k - 1]);
            Rational length = Rational.ofDecimal(xs[k]).subtract(x);
            Rational rise = Rational.ofDecimal(ys[k]).subtract(y);
            if (length.signum() > 0) {
                segments.add(new Segment(x, y, length, rise.divide(length), jump));
                jump = Rational.ZERO;
            } else if (mayJump && length.isZero() && k > 1 && k < xs.length - 1 && xs[k - 2] < xs[k]) {
                jump = rise;
            } else {
                throw new IllegalArgumentException("the points of '" + name + "' must rise in x"
                        + (mayJump ? ", but for two with one x between two segments, which make a jump" : ""));
            }
        }
    }

    /** Returns 1 if a function with no jump is convex, -1 if it is concave, and 0 if it is straight. */
    int curvature() {
        int curvature = 0;
        for (int k = 1; k < segments.size(); k++) {
            int bend = segments.get(k).slope.compareTo(segments.get(k - 1).slope);
            if (bend * curvature < 0) {
                throw new IllegalArgumentException("'" + name + "' is neither convex nor concave: it bends back at x = "
                        + segments.get(k).x.doubleValue() + "; piecewiseCost takes any shape, with binary variables");
            }
            if (bend != 0) curvature = bend;
        }
        return curvature;
    }

    /** Returns the line through each segment, as a function of the argument. */
    List<Expression> lines(Expression argument) {
        return segments.stream()
                .map(each -> argument.plus(each.x.negate()).times(each.slope).plus(each.y))
                .toList();
    }

    /**
     * Writes the incremental model of Markowitz and Manne, whose relaxation is the graph's convex hull, and returns the
     * function's value. The argument is cut into a part for each segment. A binary at each break says whether the part
     * before it is full, or the part after it empty. The outer parts reach as far as the argument does.
     */
    Expression write(Expression argument, ModelBuilder builder, BulkBuilder model, Requirements requirements) {
        if (segments.size() == 1) return lines(argument).get(0);
        Affine reach = Affine.of(argument, model);
        List<Variable> parts = new ArrayList<>();
        List<Expression> value = new ArrayList<>();
        List<Condition> order = new ArrayList<>();
        for (int k = 0; k < segments.size(); k++) {
            Segment segment = segments.get(k);
            Variable part = builder.variable(name + ".part" + (k + 1));
            if (k == 0) part.free();
            if (k < segments.size() - 1) model.setUpper(part.index(), segment.length);
            Affine beyond = new Affine(reach.terms(), reach.constant().subtract(segment.x));
            requirements.explain(
                    part,
                    (extents, side) -> extents.of(beyond, side)
                            .further(End.at(side > 0 ? segment.length : Rational.ZERO), side, side));
            value.add(part.times(segment.slope));
            if (k > 0) {
                Variable past = builder.variable(name + ".past" + k).binary();
                Expression room =
                        parts.get(k - 1).plus(segments.get(k - 1).length.negate());
                order.add(past.isAtMost(0).or(room.isAtLeast(0)));
                order.add(past.isAtLeast(1).or(part.isAtMost(0)));
                value.add(past.times(segment.jump));
            }
            parts.add(part);
        }
        Segment first = segments.get(0);
        builder.row(name + ".parts", Expression.sum(parts).plus(first.x).minus(argument))
                .equalTo(0);
        requirements.add(name, Condition.atLeast(order.size(), order));
        return Expression.sum(value).plus(first.y);
    }
}
