package dev.farkas.duality.polyhedra;

import dev.farkas.duality.program.Items;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.Generators;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Budget;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The feasible region of a linear program, with its vertices, extreme rays and lines enumerated exactly.
 *
 * <p>A region with lines has no vertex. Its "vertices" are then one point of each minimal face, and its rays and edges
 * are those of a section across the lines.
 */
public final class Polyhedron {
    private final Generators generators;
    private final Adjacency adjacency;

    private Polyhedron(List<String> names, Cone cone) {
        List<WholeVector> points =
                cone.rays().stream().filter(WholeVector::isPoint).toList();
        // The cone's rays are sorted, so the directions come before the points.
        List<WholeVector> directions = cone.rays().subList(0, cone.rays().size() - points.size());
        generators = points.isEmpty()
                ? new Generators(names, List.of(), List.of(), List.of())
                : new Generators(names, coordinates(points), coordinates(directions), coordinates(cone.lines()));
        adjacency = cone.adjacency();
    }

    /**
     * Enumerates a program's region; the objective plays no part. Time and memory can be exponential in its size.
     *
     * @throws LimitException at the settings' time limit or cancellation, or at the limit on memory
     */
    public static Polyhedron of(LinearProgram program, Settings settings) {
        Solves.requireContinuous(program);
        Items items = new Items(program);
        int size = program.variableCount() + 1;
        Room.requireFor(items.count(), size);
        List<WholeVector> equations = new ArrayList<>();
        List<WholeVector> inequalities = new ArrayList<>(List.of(WholeVector.unit(size, 0)));
        Rational[][] terms = terms(program);
        for (int item = 0; item < items.count(); item++) {
            for (int side = items.isFixed(item) ? 1 : -1; side <= 1; side += 2) {
                Rational bound = items.bound(item, side);
                if (bound == null) continue;
                terms[item][0] = bound.negate();
                WholeVector excess = WholeVector.of(terms[item]);
                (items.isFixed(item) ? equations : inequalities).add(side < 0 ? excess : excess.negate());
            }
        }
        return new Polyhedron(program.variableNames(), Cone.of(size, equations, inequalities, settings.newBudget()));
    }

    /** Returns the terms of each variable and row, after a place for the constant. */
    private static Rational[][] terms(LinearProgram program) {
        int variables = program.variableCount();
        Rational[][] terms = new Rational[variables + program.rowCount()][variables + 1];
        for (Rational[] row : terms) Arrays.fill(row, Rational.ZERO);
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < variables; j++) {
            terms[j][j + 1] = Rational.ONE;
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                terms[variables + matrix.row(k)][j + 1] = matrix.values().exact(k);
            }
        }
        return terms;
    }

    private static List<RealVector> coordinates(List<WholeVector> vectors) {
        return vectors.stream().map(WholeVector::coordinates).toList();
    }

    /** Returns generators of which none is redundant. Rays and lines are whole numbers with no common factor. */
    public Generators generators() {
        return generators;
    }

    /** Tells whether no point is feasible. */
    public boolean isEmpty() {
        return generators.vertices().isEmpty();
    }

    /** Tells whether the region contains no line. The empty one does not. */
    public boolean isPointed() {
        return generators.lines().isEmpty();
    }

    /** Tells whether the region contains no ray. The empty one does not. */
    public boolean isBounded() {
        return isPointed() && generators.rays().isEmpty();
    }

    /** Computes the dimension of the region's affine hull: 0 for a point, and -1 if it is empty. */
    public int dimension() {
        List<WholeVector> span = Stream.of(
                        Hull.homogeneous(Rational.ONE, generators.vertices()),
                        Hull.homogeneous(Rational.ZERO, generators.rays()),
                        Hull.homogeneous(Rational.ZERO, generators.lines()))
                .flatMap(List::stream)
                .toList();
        int variables = generators.variableNames().size();
        return variables
                - Cone.of(variables + 1, span, List.of(), Budget.unlimited())
                        .lines()
                        .size();
    }

    /** Returns the vertices that share an edge with one. All go by their places in {@link #generators}. */
    public List<Integer> adjacentVertices(int vertex) {
        return neighbours(
                vertex, generators.rays().size(), generators.vertices().size());
    }

    /** Returns the rays along which an unbounded edge leaves a vertex, by their places in {@link #generators}. */
    public List<Integer> adjacentRays(int vertex) {
        return neighbours(vertex, 0, generators.rays().size());
    }

    /** Counts the unbounded edges. Several may be parallel, and so have the same ray. */
    public long unboundedEdgeCount() {
        return IntStream.range(0, generators.vertices().size())
                .mapToLong(vertex -> adjacentRays(vertex).size())
                .sum();
    }

    private List<Integer> neighbours(int vertex, int first, int count) {
        int own = generators.rays().size()
                + Objects.checkIndex(vertex, generators.vertices().size());
        int[] found =
                adjacency.neighbours(own, IntStream.range(first, first + count).toArray(), Budget.unlimited());
        return Arrays.stream(found).mapToObj(place -> place - first).toList();
    }
}
