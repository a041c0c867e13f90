package dev.farkas.duality.plot;

import dev.farkas.number.Rational;
import dev.farkas.picture.geometry.Diagram;
import dev.farkas.plugin.UsageException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The rectangle that a picture shows. Everything is cut to it exactly, before anything is rounded. */
record Window(Span horizontal, Span vertical) {
    /** How many times its own extent the view may reach out for an optional point. */
    private static final double REACH = 4;

    /** The least length of an axis, relative to its values, at which its ticks can still be told apart and read. */
    private static final double RESOLUTION = 1e-6;

    /** A point this many times further out than the rest would leave them some twenty pixels. */
    private static final double OUTLYING = 20;

    private static final double LARGEST = 1e300;

    /** The range of one coordinate. */
    record Span(double from, double to) {
        static Span of(List<Pair> points, Function<Pair, Rational> coordinate) {
            DoubleSummaryStatistics values = points.stream()
                    .map(coordinate)
                    .mapToDouble(Rational::doubleValue)
                    .summaryStatistics();
            return new Span(values.getMin(), values.getMax());
        }

        double length() {
            return to - from;
        }

        double size() {
            return Math.max(Math.abs(from), Math.abs(to));
        }

        boolean isNear(Rational value, double otherLength) {
            double reach = REACH * (length() > 0 ? length() : otherLength);
            return reach == 0 || (value.doubleValue() >= from - reach && value.doubleValue() <= to + reach);
        }

        /** Adds margins, and more room on each side towards which the region is open. */
        Span widened(double otherLength, boolean openBelow, boolean openAbove) {
            if (size() > LARGEST) throw new UsageException("the picture would reach past " + LARGEST);
            double length = length() > 0 ? length() : otherLength > 0 ? otherLength : Math.max(size(), 4);
            double unit = Math.max(length, Math.max(RESOLUTION * size(), 1 / LARGEST));
            double margin = length() > 0 ? 0.16 : 0.5;
            return new Span(from - unit * (openBelow ? 0.8 : margin), to + unit * (openAbove ? 0.8 : margin));
        }

        Diagram.Axis axis(String name) {
            return new Diagram.Axis(name, from, to);
        }
    }

    /**
     * Frames some points.
     *
     * @param needed at least one
     * @param optional shown unless they would shrink the needed ones to a speck
     * @param directions in which the region is unbounded
     */
    static Window around(List<Pair> needed, List<Pair> optional, List<Pair> directions) {
        Span width = Span.of(needed, Pair::x);
        Span height = Span.of(needed, Pair::y);
        List<Pair> shown = new ArrayList<>(needed);
        for (Pair point : optional) {
            if (width.isNear(point.x(), height.length()) && height.isNear(point.y(), width.length())) shown.add(point);
        }
        width = Span.of(shown, Pair::x);
        height = Span.of(shown, Pair::y);
        return new Window(
                width.widened(height.length(), leads(directions, Pair::x, -1), leads(directions, Pair::x, 1)),
                height.widened(width.length(), leads(directions, Pair::y, -1), leads(directions, Pair::y, 1)));
    }

    /** Drops the points that are vastly further from a focus than the others, as those of a huge bound are. */
    static List<Pair> withoutOutliers(List<Pair> points, Pair focus) {
        return withoutOutliers(withoutOutliers(points, focus, Pair::x), focus, Pair::y);
    }

    private static List<Pair> withoutOutliers(List<Pair> points, Pair focus, Function<Pair, Rational> coordinate) {
        ToDoubleFunction<Pair> distance =
                point -> coordinate.apply(point.minus(focus)).abs().doubleValue();
        double toOrigin = distance.applyAsDouble(Pair.ZERO);
        List<Pair> kept = new ArrayList<>();
        double reach = 0;
        for (Pair point :
                points.stream().sorted(Comparator.comparingDouble(distance)).toList()) {
            if (reach > 0 && distance.applyAsDouble(point) > OUTLYING * Math.max(reach, toOrigin)) break;
            reach = distance.applyAsDouble(point);
            kept.add(point);
        }
        return kept;
    }

    private static boolean leads(List<Pair> directions, Function<Pair, Rational> coordinate, int sign) {
        return directions.stream().map(coordinate).anyMatch(value -> value.signum() == sign);
    }

    /** Returns the corners, anticlockwise from the lower left. */
    List<Pair> corners() {
        Rational left = Rational.ofDecimal(horizontal.from);
        Rational right = Rational.ofDecimal(horizontal.to);
        Rational bottom = Rational.ofDecimal(vertical.from);
        Rational top = Rational.ofDecimal(vertical.to);
        return List.of(new Pair(left, bottom), new Pair(right, bottom), new Pair(right, top), new Pair(left, top));
    }

    /** Returns what is in view of a point or of a segment, in the same order. */
    List<Pair> clip(Pair... ends) {
        List<Pair> corners = corners();
        List<Pair> kept = List.of(ends);
        for (int k = 0; k < corners.size(); k++) {
            Pair inward =
                    corners.get(k).minus(corners.get((k + 1) % corners.size())).turned();
            kept = new HalfPlane(inward, inward.dot(corners.get(k))).clip(kept);
        }
        return ends.length == 1 ? kept : segment(kept, ends[1].minus(ends[0]));
    }

    /** Returns the ends of an edge, with the half-plane on their left; none if it is out of view. */
    List<Pair> edge(HalfPlane half) {
        return half.hasEdge()
                ? segment(
                        half.opposite().clip(half.clip(corners())),
                        half.normal().turned())
                : List.of();
    }

    /** Returns the ends of what is in view of a ray. */
    List<Pair> ray(Pair start, Pair direction) {
        List<Pair> line =
                edge(new HalfPlane(direction.turned(), direction.turned().dot(start)));
        return segment(new HalfPlane(direction, direction.dot(start)).clip(line), direction);
    }

    private static List<Pair> segment(List<Pair> ends, Pair direction) {
        return ends.size() < 2
                ? List.of()
                : ends.stream().sorted(Comparator.comparing(direction::dot)).toList();
    }
}
