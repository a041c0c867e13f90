package dev.farkas.formats.svg;

import static dev.farkas.formats.svg.Canvas.INK;
import static dev.farkas.formats.svg.Canvas.dashed;
import static dev.farkas.formats.svg.Canvas.fill;
import static dev.farkas.formats.svg.Canvas.opacity;
import static dev.farkas.formats.svg.Canvas.stroke;

import dev.farkas.picture.geometry.Diagram.Role;
import java.util.List;

/** How each role looks, in the frame and in the legend alike. */
record Pen(Canvas canvas) {
    private static final String REGION = "#cfe5fb";
    private static final String THIN_REGION = "#8fc2f5";
    private static final String ANSWER = "#cf222e";

    /** Returns the colour of a role that is not a constraint's, which each have their own. */
    static String colour(Role role) {
        return switch (role) {
            case CONTOUR, LEVEL_CURVE -> "#7d8793";
            case BEST_CONTOUR, OPTIMUM, RAY -> ANSWER;
            default -> INK;
        };
    }

    void draw(Role role, List<Pixel> pixels, String colour) {
        Segment segment = new Segment(pixels.get(0), pixels.get(pixels.size() - 1));
        switch (role) {
            case REGION -> area(pixels, segment);
            case CONFLICTING_SIDE -> canvas.polygon(pixels, fill(colour) + opacity(0.15));
            case INEQUALITY -> {
                canvas.line(segment.movedLeft(-3), stroke(colour, 5) + dashed(1, 5) + opacity(0.55));
                canvas.line(segment, stroke(colour, 1.6));
            }
            case EQUATION -> canvas.line(segment, stroke(colour, 2.2));
            case CONTOUR -> canvas.line(segment, stroke(colour, 0.8) + dashed(4, 4));
            case BEST_CONTOUR -> canvas.line(segment, stroke(colour, 1.4) + dashed(7, 4));
            case LEVEL_CURVE -> canvas.curve(pixels, stroke(colour, 0.8));
            case BOUNDARY -> canvas.curve(pixels, stroke(colour, 2));
            case VERTEX -> canvas.dot(segment.from(), 3.2, fill(colour));
            case START -> canvas.dot(segment.from(), 5, fill("white") + stroke(colour, 2));
            case STEP -> canvas.arrow(shortOfItsEnd(segment), colour, 2.6);
            case OPTIMUM -> canvas.dot(segment.at(0.5), 6.5, fill(colour) + stroke("white", 1.5));
            case RAY -> canvas.arrow(shortOfItsEnd(segment), colour, 3.2);
        }
    }

    /** A region with no area is drawn fat, so that it shows from under its lines. */
    private void area(List<Pixel> corners, Segment segment) {
        if (corners.size() > 2) {
            canvas.polygon(corners, fill(REGION) + opacity(0.85));
        } else if (corners.size() == 2) {
            canvas.line(segment, stroke(THIN_REGION, 12) + "stroke-linecap=\"round\" ");
        } else {
            canvas.dot(segment.from(), 12, fill(THIN_REGION));
        }
    }

    /** Keeps an arrow's head clear of the dot that it points at. */
    private static Segment shortOfItsEnd(Segment segment) {
        return new Segment(segment.from(), segment.to().plus(-Math.min(5, segment.length() / 2), segment.direction()));
    }
}
