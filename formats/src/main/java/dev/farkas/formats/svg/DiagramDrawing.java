package dev.farkas.formats.svg;

import static dev.farkas.formats.svg.Canvas.fill;

import dev.farkas.picture.geometry.Diagram;
import dev.farkas.picture.geometry.Diagram.Mark;
import dev.farkas.picture.geometry.Diagram.Role;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Lays a diagram out as a page: the heading, the frame with its marks and labels, and the legend. */
public final class DiagramDrawing {
    /** Dark enough to read as text on white, and none is the red of the answer. */
    private static final List<String> PALETTE =
            List.of("#0969da", "#b35900", "#1a7f37", "#8250df", "#0b7a85", "#bf3989", "#7d6608", "#57606a");

    /** From the bottom up. */
    private static final List<Role> LAYERS = List.of(
            Role.CONFLICTING_SIDE,
            Role.REGION,
            Role.CONTOUR,
            Role.LEVEL_CURVE,
            Role.BOUNDARY,
            Role.INEQUALITY,
            Role.EQUATION,
            Role.BEST_CONTOUR,
            Role.STEP,
            Role.RAY,
            Role.VERTEX,
            Role.START,
            Role.OPTIMUM);

    private static final int HEIGHT = 576;
    private static final int MARGIN = 20;
    private static final String BOLD = "font-weight=\"bold\" ";

    /** With more constraints than this, their labels would hide the picture. */
    private static final int MOST_LABELLED = 24;

    private final Diagram diagram;
    private final Frame frame;
    private final Canvas canvas = new Canvas();
    private final Pen pen = new Pen(canvas);
    private final List<Mark> constraints;
    private final Map<String, String> colourByDetail = new HashMap<>();

    private DiagramDrawing(Diagram diagram) {
        this.diagram = diagram;
        frame = new Frame(diagram.horizontal(), diagram.vertical());
        Set<String> curves = new HashSet<>();
        constraints = diagram.marksOf(Role.INEQUALITY, Role.EQUATION, Role.BOUNDARY).stream()
                .filter(mark -> mark.role() != Role.BOUNDARY || curves.add(mark.detail()))
                .toList();
        for (int k = 0; k < constraints.size(); k++) {
            colourByDetail.put(constraints.get(k).detail(), PALETTE.get(k % PALETTE.size()));
        }
    }

    /** Returns the text of an SVG file, which has no script and refers to nothing outside it. */
    public static String svg(Diagram diagram) {
        return new DiagramDrawing(diagram).draw();
    }

    private String draw() {
        frame.draw(canvas);
        canvas.clipped(
                Frame.CORNERS,
                () -> LAYERS.stream()
                        .flatMap(this::visible)
                        .forEach(mark -> pen.draw(mark.role(), frame.pixels(mark), colour(mark))));
        drawLabels();
        int width = (int) Math.ceil(legend().draw(canvas)) + MARGIN;
        double room = width - Frame.LEFT - MARGIN;
        canvas.text(
                Canvas.shortened(diagram.title(), 19, room), new Pixel(Frame.LEFT, 28), 0, 17, fill(Canvas.INK) + BOLD);
        canvas.text(
                Canvas.shortened(diagram.caption(), 14, room),
                new Pixel(Frame.LEFT, 53),
                0,
                14,
                fill(Canvas.FAINT_INK));
        return canvas.document(width, HEIGHT, diagram.title(), diagram.caption());
    }

    private Stream<Mark> visible(Role... roles) {
        return diagram.marksOf(roles).stream().filter(mark -> !mark.points().isEmpty());
    }

    private String colour(Mark mark) {
        return switch (mark.role()) {
            case INEQUALITY, EQUATION, BOUNDARY, CONFLICTING_SIDE ->
                colourByDetail.getOrDefault(mark.detail(), Canvas.INK);
            default -> Pen.colour(mark.role());
        };
    }

    /** The labels that matter most choose their places first. */
    private void drawLabels() {
        Labels labels = new Labels(canvas);
        visible(Role.CONTOUR).forEach(mark -> labels.avoid(frame.segment(mark), 1, 1));
        visible(Role.INEQUALITY, Role.EQUATION, Role.BEST_CONTOUR)
                .forEach(mark -> labels.avoid(frame.segment(mark), 2, 4));
        visible(Role.STEP, Role.RAY).forEach(mark -> labels.avoid(frame.segment(mark), 7, 10));
        visible(Role.VERTEX, Role.START, Role.OPTIMUM)
                .forEach(mark -> labels.avoid(frame.segment(mark), 7, Double.POSITIVE_INFINITY));
        visible(Role.OPTIMUM)
                .forEach(
                        mark -> labels.beside(frame.segment(mark).from(), mark.label(), 13, fill(colour(mark)) + BOLD));
        visible(Role.LEVEL_CURVE)
                .filter(mark -> !mark.label().isEmpty())
                .forEach(mark -> labels.along(frame.pixels(mark), mark.label(), 10, fill(colour(mark))));
        if (constraints.size() > MOST_LABELLED) return;
        visible(Role.INEQUALITY, Role.EQUATION)
                .forEach(mark -> labels.along(frame.segment(mark), mark.label(), 13, fill(colour(mark))));
        Stream.concat(visible(Role.BEST_CONTOUR), visible(Role.CONTOUR))
                .forEach(mark -> labels.along(frame.segment(mark), mark.label(), 10, fill(colour(mark))));
    }

    private Legend legend() {
        Legend legend = new Legend();
        for (Role role : List.of(Role.REGION, Role.OPTIMUM, Role.RAY, Role.STEP, Role.CONTOUR, Role.LEVEL_CURVE)) {
            visible(role).findFirst().ifPresent(mark -> explain(mark, legend));
        }
        visible(Role.CONFLICTING_SIDE).forEach(mark -> explain(mark, legend));
        constraints.forEach(mark -> explain(mark, legend));
        return legend;
    }

    private void explain(Mark mark, Legend legend) {
        boolean isSide = mark.role() == Role.CONFLICTING_SIDE;
        String text = (isSide ? "meets " : "") + mark.detail() + (mark.points().isEmpty() ? " (not in view)" : "");
        legend.add(text, sample -> {
            Segment top = sample.movedLeft(6);
            Segment bottom = sample.movedLeft(-6);
            List<Pixel> shape = isSide || mark.role() == Role.REGION
                    ? List.of(top.from(), top.to(), bottom.to(), bottom.from())
                    : List.of(sample.from(), sample.to());
            pen.draw(mark.role(), shape, colour(mark));
        });
    }
}
