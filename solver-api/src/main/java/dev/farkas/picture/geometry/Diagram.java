package dev.farkas.picture.geometry;

import dev.farkas.picture.Picture;
import java.util.List;

/**
 * The geometry of a picture in the plane, in a model's own coordinates. It says what there is to see, and leaves how it
 * looks to whoever draws it. It grows by new {@linkplain Role roles}.
 *
 * @param title one line
 * @param caption one sentence that states the outcome
 * @param horizontal the first coordinate
 * @param vertical the second
 * @param marks all within the ranges of the axes
 */
public record Diagram(String title, String caption, Axis horizontal, Axis vertical, List<Mark> marks)
        implements Picture {
    /** Copies the marks. */
    public Diagram {
        marks = List.copyOf(marks);
    }

    /** Returns the marks that have one of some roles, in their order. */
    public List<Mark> marksOf(Role... roles) {
        return marks.stream()
                .filter(mark -> List.of(roles).contains(mark.role()))
                .toList();
    }

    /** A coordinate, and the range of it that is shown. */
    public record Axis(String name, double from, double to) {
        /** Refuses a range that has no positive, finite length. */
        public Axis {
            if (!(from < to && Double.isFinite(to - from))) {
                throw new IllegalArgumentException("an axis cannot run from " + from + " to " + to);
            }
        }
    }

    /** A place in the plane. */
    public record Point(double x, double y) {}

    /**
     * One thing to see.
     *
     * @param role what it is
     * @param points where it is; none if it is out of view
     * @param label a short text to go beside it, or an empty one
     * @param detail a longer text for a legend, or an empty one
     */
    public record Mark(Role role, List<Point> points, String label, String detail) {
        /** Copies the points. */
        public Mark {
            points = List.copyOf(points);
        }
    }

    /** What a mark stands for. */
    public enum Role {
        /** The feasible points: a polygon with its inside on the left, a segment or one point. */
        REGION,
        /** The points that meet one of several constraints that no point meets together. It has that one's detail. */
        CONFLICTING_SIDE,
        /** The two ends of an inequality's line, with the feasible side on the left of the way from first to second. */
        INEQUALITY,
        /** The two ends of an equation's line. */
        EQUATION,
        /** The two ends of a line on which the objective is constant. */
        CONTOUR,
        /** The contour of the optimal value. */
        BEST_CONTOUR,
        /** A vertex of the region. */
        VERTEX,
        /** The point at which an algorithm starts. */
        START,
        /** A move of an algorithm, from one point to a second. */
        STEP,
        /** An optimal point. */
        OPTIMUM,
        /** A ray along which the objective improves for ever, from its start to where it leaves the picture. */
        RAY,
        /** A piece of a curve on which the objective is constant. */
        LEVEL_CURVE,
        /** A piece of the curve on which a constraint is tight. The pieces of one constraint have the same detail. */
        BOUNDARY
    }
}
