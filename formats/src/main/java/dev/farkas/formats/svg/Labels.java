package dev.farkas.formats.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Places labels one after another, each at the best of a few dozen places. A label never covers another, a dot or the
 * frame, and is left out if it would have to; it crosses as few lines as it can.
 */
final class Labels {
    private static final double LONGEST = 170;
    private static final int PLACES_ALONG_A_LINE = 40;
    private static final int PLACES_AROUND_A_POINT = 16;

    /** Something on the page: all within a radius of a spine. Covering it has a cost, which may be infinite. */
    private record Obstacle(Segment spine, double radius, double cost) {}

    /** Where the middle of a label could go, which way it would read, and how poor a place that is in itself. */
    private record Place(Pixel centre, Pixel direction, double cost) {}

    private final Canvas canvas;
    private final List<Obstacle> obstacles = new ArrayList<>();

    Labels(Canvas canvas) {
        this.canvas = canvas;
    }

    void avoid(Segment spine, double radius, double cost) {
        obstacles.add(new Obstacle(spine, radius, cost));
    }

    /** Labels a line, if it can on its right and near its ends, where a region is least likely to be. */
    void along(Segment line, String text, double size, String style) {
        Pixel way = line.direction();
        boolean backwards = way.x() < -1e-6 || (way.x() < 1e-6 && way.y() > 0);
        // A letter or two are hard to make out when they are turned.
        Pixel reading = text.length() <= 2 ? new Pixel(1, 0) : backwards ? new Pixel(-way.x(), -way.y()) : way;
        List<Place> places = new ArrayList<>();
        for (int k = 1; k < PLACES_ALONG_A_LINE; k++) {
            double fraction = (double) k / PLACES_ALONG_A_LINE;
            double cost = Math.min(fraction, 1 - fraction);
            places.add(new Place(line.movedLeft(-1.15 * size).at(fraction), reading, cost));
            places.add(new Place(line.movedLeft(1.15 * size).at(fraction), reading, cost + 0.6));
        }
        write(places, Canvas.shortened(text, size, LONGEST), size, style);
    }

    /** Labels a curve beside one of its pieces, if it can near its ends. */
    void along(List<Pixel> curve, String text, double size, String style) {
        List<Place> places = new ArrayList<>();
        for (int k = 1; k < curve.size(); k++) {
            Segment piece = new Segment(curve.get(k - 1), curve.get(k));
            Pixel way = piece.direction();
            Pixel reading = way.x() < 0 ? new Pixel(-way.x(), -way.y()) : way;
            for (double share : new double[] {0.15, 0.5, 0.85}) {
                double cost = (double) Math.min(k, curve.size() - k) / curve.size();
                places.add(new Place(piece.movedLeft(0.7 * size).at(share), reading, cost));
            }
        }
        write(places, text, size, style);
    }

    /** Labels a point, as near to it as there is room. */
    void beside(Pixel point, String text, double size, String style) {
        String shown = Canvas.shortened(text, size, LONGEST);
        double half = Canvas.width(shown, size) / 2;
        List<Place> places = new ArrayList<>();
        for (int gap = 14; gap <= 38; gap += 6) {
            for (int k = 0; k < PLACES_AROUND_A_POINT; k++) {
                double angle = 2 * Math.PI * k / PLACES_AROUND_A_POINT;
                Pixel offset =
                        new Pixel((gap + half) * StrictMath.cos(angle), -(gap + size / 2) * StrictMath.sin(angle));
                places.add(new Place(point.plus(1, offset), new Pixel(1, 0), gap / 20.0));
            }
        }
        write(places, shown, size, style);
    }

    private void write(List<Place> places, String text, double size, String style) {
        double radius = 0.55 * size;
        double half = Math.max(0, Canvas.width(text, size) / 2 - radius / 2);
        Place best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Place place : places) {
            double cost = place.cost() + cost(spine(place, half), radius);
            if (cost < least) {
                least = cost;
                best = place;
            }
        }
        if (best == null) return;
        avoid(spine(best, half), radius + 2, Double.POSITIVE_INFINITY);
        double degrees = Math.toDegrees(
                StrictMath.atan2(best.direction().y(), best.direction().x()));
        canvas.text(text, best.centre(), degrees, size, style + Canvas.anchor("middle"));
    }

    private static Segment spine(Place place, double half) {
        return new Segment(
                place.centre().plus(-half, place.direction()), place.centre().plus(half, place.direction()));
    }

    private double cost(Segment spine, double radius) {
        if (!Stream.of(spine.from(), spine.to()).allMatch(end -> Frame.contains(end, radius + 2))) {
            return Double.POSITIVE_INFINITY;
        }
        return obstacles.stream()
                .filter(obstacle -> obstacle.spine().distanceTo(spine) < obstacle.radius() + radius)
                .mapToDouble(Obstacle::cost)
                .sum();
    }
}
