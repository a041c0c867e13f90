package dev.farkas.linear;

import dev.farkas.number.RealVector;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A polyhedron given from within: the convex hull of some vertices, plus the cone of some rays, plus the span of some
 * lines. With no vertex it is empty. A generator may be redundant, so a "vertex" need not be an extreme point.
 */
public final class Generators {
    private final List<String> variableNames;
    private final List<RealVector> vertices;
    private final List<RealVector> rays;
    private final List<RealVector> lines;

    /**
     * Creates one in the space of the named variables.
     *
     * @throws IllegalArgumentException if a generator does not have one entry for each variable
     */
    public Generators(
            List<String> variableNames, List<RealVector> vertices, List<RealVector> rays, List<RealVector> lines) {
        this.variableNames = List.copyOf(variableNames);
        this.vertices = List.copyOf(vertices);
        this.rays = List.copyOf(rays);
        this.lines = List.copyOf(lines);
        if (Stream.of(vertices, rays, lines).flatMap(List::stream).anyMatch(v -> v.size() != variableNames.size())) {
            throw new IllegalArgumentException("a generator needs one entry for each variable");
        }
    }

    /** Returns the names x1, x2 and so on, for a space whose variables have none. */
    public static List<String> numberedNames(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(j -> "x" + j).toList();
    }

    /** Returns the name of each coordinate. */
    public List<String> variableNames() {
        return variableNames;
    }

    /** Returns the points. */
    public List<RealVector> vertices() {
        return vertices;
    }

    /** Returns the directions that may be followed forwards. */
    public List<RealVector> rays() {
        return rays;
    }

    /** Returns the directions that may be followed both ways. */
    public List<RealVector> lines() {
        return lines;
    }

    @Override
    public String toString() {
        return vertices.size()
                + (vertices.size() == 1 ? " vertex, " : " vertices, ")
                + rays.size()
                + (rays.size() == 1 ? " ray, " : " rays, ")
                + lines.size()
                + (lines.size() == 1 ? " line" : " lines");
    }
}
