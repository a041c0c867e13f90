package dev.farkas.integer.symmetry;

import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One search for generators of a graph's automorphisms, by McKay's individualisation and refinement. A first path
 * isolates one vertex after another until all are alone. Then, from its last step back to its first, each other vertex
 * of the step's cell is tried in its stead, unless the generators so far already map the one to the other.
 *
 * <p>A try never goes back on a step that has matched, and the work is limited, so the result may be a subgroup.
 */
final class Automorphisms {
    /** A step of the first path: from the cells at a mark, isolating a vertex of a cell has left a trace. */
    private record Step(int mark, int cell, int vertex, long trace) {}

    private final ModelGraph graph;
    private final Budget budget;
    private final long lastWork;
    private final Cells cells;
    private final List<Step> path = new ArrayList<>();

    /**
     * The vertices by their places at the end of the first path. At any of its steps, a cell has those of its range.
     */
    private final int[] leaf;

    private final int[] image;
    private final DisjointSets orbits;
    private final List<Permutation> generators = new ArrayList<>();

    Automorphisms(ModelGraph graph, Budget budget, long allowance) {
        this.graph = graph;
        this.budget = budget;
        lastWork = budget.work() + allowance;
        cells = new Cells(graph, budget);
        leaf = new int[graph.size];
        image = new int[graph.size];
        orbits = new DisjointSets(graph.size);
    }

    /** Returns the generators, as far as they move integer variables. Each has been checked on the whole graph. */
    List<Permutation> find() {
        if (IntStream.range(0, graph.size).noneMatch(v -> graph.isInteger(v) && !cells.isAlone(v))) return List.of();
        followFirstPath();
        for (int level = path.size() - 1; level >= 0 && hasWorkLeft(); level--) {
            cells.undoTo(path.get(level).mark);
            if (graph.isInteger(path.get(level).vertex)) completeOrbit(level);
        }
        return generators;
    }

    private boolean hasWorkLeft() {
        return budget.work() < lastWork;
    }

    private void followFirstPath() {
        for (int at = 0; at < graph.size; at++) {
            while (!cells.isAlone(cells.vertexAt(at))) {
                int mark = cells.mark();
                int vertex = cells.vertexAt(at);
                path.add(new Step(mark, at, vertex, cells.isolate(vertex)));
            }
        }
        Arrays.setAll(leaf, cells::vertexAt);
    }

    private void completeOrbit(int level) {
        Step step = path.get(level);
        for (int other : cells.members(step.cell)) {
            if (orbits.find(other) == orbits.find(step.vertex) || !hasWorkLeft()) continue;
            if (matches(step, other) && leadsToAutomorphism(level + 1)) keepImage();
            cells.undoTo(step.mark);
        }
    }

    /** Isolates a vertex if that has the same effect as a step of the first path. */
    private boolean matches(Step step, int vertex) {
        int mark = cells.mark();
        if (cells.isolate(vertex) == step.trace) return true;
        cells.undoTo(mark);
        return false;
    }

    /**
     * Follows the first path from a level on. Most generators move few vertices, and can be guessed long before its
     * end.
     */
    private boolean leadsToAutomorphism(int from) {
        for (int level = from; ; level++) {
            boolean guessing = level == path.size() || Integer.bitCount(level - from + 1) == 1;
            if (guessing && guessImage() && graph.isAutomorphism(image)) return true;
            if (level == path.size() || !repeats(path.get(level))) return false;
        }
    }

    private boolean repeats(Step step) {
        if (cells.cellOf(step.vertex) == step.cell && matches(step, step.vertex)) return true;
        for (int vertex : cells.members(step.cell)) {
            if (hasWorkLeft() && matches(step, vertex)) return true;
        }
        return false;
    }

    /**
     * Maps the first path's cells to the present ones, and moves as little as it can. A vertex that must make room for
     * another closes that one's cycle. Returns false if that does not keep to the cells.
     */
    private boolean guessImage() {
        budget.checkpoint(4L * graph.size);
        for (int at = 0; at < graph.size; at++) {
            int present = cells.vertexAt(at);
            int target = cells.isAlone(present) ? present : cycleStart(leaf[at]);
            if (cells.cellOf(target) != cells.cellOf(present)) return false;
            image[leaf[at]] = target;
        }
        return true;
    }

    private int cycleStart(int vertex) {
        int first = vertex;
        while (cells.isAlone(first)) first = leaf[cells.placeOf(first)];
        return first;
    }

    private void keepImage() {
        int[] moved = IntStream.range(0, graph.variableCount)
                .filter(j -> image[j] != j && graph.isInteger(j))
                .toArray();
        for (int j : moved) orbits.join(j, image[j]);
        generators.add(
                new Permutation(moved, Arrays.stream(moved).map(j -> image[j]).toArray()));
    }
}
