package dev.farkas.formats.svg;

import static dev.farkas.formats.svg.Canvas.FAINT_INK;
import static dev.farkas.formats.svg.Canvas.INK;
import static dev.farkas.formats.svg.Canvas.anchor;
import static dev.farkas.formats.svg.Canvas.fill;
import static dev.farkas.formats.svg.Canvas.opacity;
import static dev.farkas.formats.svg.Canvas.stroke;

import dev.farkas.picture.geometry.NetworkPicture;
import dev.farkas.picture.geometry.NetworkPicture.Band;
import dev.farkas.picture.geometry.NetworkPicture.Link;
import dev.farkas.picture.geometry.NetworkPicture.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws a {@link NetworkPicture}. A link bends as little as keeps it clear of nodes and of other links between its
 * ends.
 */
public final class NetworkDrawing {
    private static final String CHOSEN = "#cf222e";
    private static final String PLAIN = "#8c959f";
    private static final String CUT = "#cfe5fb";
    private static final String CUT_INK = "#0a58a8";
    private static final double UNIT = 110;
    private static final double MARGIN = 70;
    private static final double TOP = 150;
    private static final double RADIUS = 16;
    private static final double SMALL = 12;
    private static final int PIECES = 40;

    private final NetworkPicture picture;
    private final Canvas canvas = new Canvas();
    private final List<Pixel> centres;
    private final double left;
    private final int width;
    private final int height;

    /** What a label must keep clear of. */
    private final List<Pixel> taken = new ArrayList<>();

    private final List<List<Pixel>> routes = new ArrayList<>();

    private NetworkDrawing(NetworkPicture picture) {
        this.picture = picture;
        double across =
                UNIT * picture.nodes().stream().mapToDouble(Node::x).max().orElse(0);
        width = (int) Math.max(across + 2 * MARGIN, Math.min(900, Canvas.width(picture.caption(), 13) + 40));
        height = (int) (TOP
                + MARGIN
                + UNIT * picture.nodes().stream().mapToDouble(Node::y).max().orElse(0));
        left = (width - across) / 2;
        centres = picture.nodes().stream()
                .map(node -> new Pixel(left + UNIT * node.x(), TOP + UNIT * node.y()))
                .toList();
    }

    /** Returns the whole document. */
    public static String svg(NetworkPicture picture) {
        return new NetworkDrawing(picture).draw();
    }

    private String draw() {
        canvas.text(
                Canvas.shortened(picture.title(), 16, width - 40),
                new Pixel(20, 26),
                0,
                16,
                fill(INK) + "font-weight=\"bold\" ");
        canvas.text(Canvas.shortened(picture.caption(), 13, width - 39), new Pixel(20, 48), 0, 13, fill(FAINT_INK));
        for (Band band : picture.bands()) {
            double x = left + UNIT * band.x();
            canvas.line(new Segment(new Pixel(x, 88), new Pixel(x, height - 14)), stroke(CUT, 16));
            canvas.text(
                    Canvas.shortened(band.label(), SMALL, UNIT),
                    new Pixel(x, 77),
                    0,
                    SMALL,
                    fill(CUT_INK) + anchor("middle"));
        }
        for (List<Integer> group : picture.groups()) {
            canvas.polygon(
                    group.stream().map(centres::get).toList(),
                    fill(CUT_INK) + stroke(CUT_INK, 3 * RADIUS) + "stroke-linejoin=\"round\" " + opacity(0.12));
        }
        taken.addAll(centres);
        for (Link link : picture.links()) routes.add(link.from() == link.to() ? loop(link) : route(link));
        for (boolean chosen : new boolean[] {false, true}) {
            for (int k = 0; k < routes.size(); k++) {
                if (picture.links().get(k).chosen() == chosen) {
                    draw(picture.links().get(k), routes.get(k));
                }
            }
        }
        for (int k = 0; k < centres.size(); k++) draw(picture.nodes().get(k), centres.get(k));
        for (int k = 0; k < routes.size(); k++) label(picture.links().get(k), routes.get(k));
        return canvas.document(width, height, picture.title(), picture.caption());
    }

    private List<Pixel> route(Link link) {
        Segment straight = new Segment(centres.get(link.from()), centres.get(link.to()));
        List<Pixel> obstacles = new ArrayList<>();
        for (int k = 0; k < centres.size(); k++) {
            if (k != link.from() && k != link.to()) obstacles.add(centres.get(k));
        }
        List<Pixel> twins = new ArrayList<>();
        for (int k = 0; k < routes.size(); k++) {
            Link other = picture.links().get(k);
            if (straight.at(0.5)
                                    .minus(new Segment(centres.get(other.from()), centres.get(other.to())).at(0.5))
                                    .length()
                            < 1
                    && (other.from() == link.from() || other.from() == link.to())) {
                twins.add(routes.get(k).get(routes.get(k).size() / 2));
            }
        }
        List<Pixel> best = List.of();
        double mostRoom = Double.NEGATIVE_INFINITY;
        for (int step = 0; step <= 10 && mostRoom < 0; step++) {
            double bend = step % 2 == 0 ? 6 * step : -6 * (step + 1);
            List<Pixel> curve = IntStream.rangeClosed(0, PIECES)
                    .mapToObj(k -> straight.at(k / (double) PIECES)
                            .plus(
                                    4 * bend * k * (PIECES - k) / PIECES / PIECES,
                                    straight.direction().left()))
                    .toList();
            double room = clearance(curve.get(PIECES / 2), twins) - 20;
            for (Pixel point : curve) room = Math.min(room, clearance(point, obstacles) - RADIUS - 12);
            if (room > mostRoom) {
                mostRoom = room;
                best = curve;
            }
        }
        return trimmed(best, straight.from(), straight.to());
    }

    private List<Pixel> loop(Link link) {
        Pixel node = centres.get(link.from());
        long earlier = picture.links().subList(0, routes.size()).stream()
                .filter(other -> other.from() == link.from() && other.to() == link.from())
                .count();
        double radius = 17 + 7.0 * Math.min(3, earlier);
        List<Pixel> circle = IntStream.rangeClosed(0, PIECES)
                .mapToDouble(k -> 2 * Math.PI * k / PIECES)
                .mapToObj(angle -> new Pixel(
                        node.x() - radius * StrictMath.sin(angle), node.y() + radius * (1 - StrictMath.cos(angle))))
                .toList();
        return trimmed(circle, node, node);
    }

    /** Returns the part of a curve from the rim of one node to that of another. */
    private static List<Pixel> trimmed(List<Pixel> curve, Pixel from, Pixel to) {
        List<Pixel> inner = new ArrayList<>(curve.stream()
                .filter(point -> clearance(point, List.of(from, to)) > RADIUS + 10)
                .toList());
        if (inner.isEmpty()) return curve;
        inner.add(0, from.plus(RADIUS, new Segment(from, inner.get(0)).direction()));
        inner.add(to.plus(RADIUS + 1, new Segment(to, inner.get(inner.size() - 1)).direction()));
        return inner;
    }

    private void draw(Link link, List<Pixel> route) {
        String colour = link.chosen() ? CHOSEN : PLAIN;
        double thickness = link.chosen() ? 2.8 : 1.4;
        int last = route.size() - 1;
        canvas.curve(link.directed() ? route.subList(0, last) : route, stroke(colour, thickness));
        if (link.directed()) canvas.arrow(new Segment(route.get(last - 1), route.get(last)), colour, thickness);
    }

    private void draw(Node node, Pixel centre) {
        canvas.dot(centre, RADIUS, fill(node.marked() ? INK : "white") + stroke(INK, 1.5));
        boolean fits = Canvas.width(node.name(), 13) < 2 * RADIUS - 3;
        if (fits) canvas.text(node.name(), centre, 0, 13, fill(node.marked() ? "white" : INK) + anchor("middle"));
        String note = (fits ? node.note() : node.name() + " " + node.note()).trim();
        if (note.isEmpty()) return;
        // It goes above the node, unless a link passes there and the place below is clearer.
        List<Pixel> links = routes.stream().flatMap(List::stream).toList();
        Pixel above = new Pixel(centre.x(), centre.y() - RADIUS - 10);
        Pixel below = new Pixel(centre.x(), centre.y() + RADIUS + 11);
        write(
                note,
                clearance(above, links) < Math.min(SMALL, clearance(below, links)) ? below : above,
                fits ? CUT_INK : INK);
    }

    /** A label goes on its link, as near the middle as is clear of other labels and links. */
    private void label(Link link, List<Pixel> route) {
        if (link.label().isEmpty()) return;
        List<Pixel> others = routes.stream()
                .filter(other -> !other.equals(route))
                .flatMap(List::stream)
                .toList();
        int best = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < route.size(); k++) {
            double score = 3 * Math.min(38, clearance(route.get(k), taken))
                    + Math.min(20, clearance(route.get(k), others))
                    - 0.3 * Math.abs(k - 0.42 * route.size());
            if (score > bestScore) {
                bestScore = score;
                best = k;
            }
        }
        write(link.label(), route.get(best), link.chosen() ? CHOSEN : FAINT_INK);
    }

    private void write(String text, Pixel place, String colour) {
        String shown = Canvas.shortened(text, SMALL, UNIT);
        Pixel half = new Pixel(Math.max(0.1, Canvas.width(shown, SMALL) / 2 - 4), 0);
        canvas.line(
                new Segment(place.minus(half), place.plus(1, half)),
                stroke("white", SMALL + 2) + "stroke-linecap=\"round\" ");
        canvas.text(shown, place, 0, SMALL, fill(colour) + anchor("middle"));
        taken.add(place);
    }

    private static double clearance(Pixel point, List<Pixel> others) {
        double least = Double.POSITIVE_INFINITY;
        for (Pixel other : others) least = Math.min(least, point.minus(other).dot(point.minus(other)));
        return Math.sqrt(least);
    }
}
