package dev.farkas.integer.symmetry;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Ordering;
import dev.farkas.solve.Budget;
import java.util.Arrays;

/**
 * An ordered partition of a graph's vertices, kept equitable: those of one cell have the same weights on their edges
 * into any other. A cell is a range of places, and is named by the first. Nothing depends on how the vertices are
 * numbered, so an automorphism that maps one sequence of isolated vertices to another maps cell to cell.
 */
final class Cells {
    private final ModelGraph graph;
    private final Budget budget;
    private final int[] order;
    private final int[] place;
    private final int[] cellOf;
    private final int[] end;

    /** The cells in the order in which they were split off. */
    private final IntList splits = new IntList();

    /** The cells by which the others have yet to be refined. */
    private final IntList waiting = new IntList();

    private final boolean[] isWaiting;

    /** So many vertices at the end of each cell have a key, by which it is about to be split. */
    private final int[] touched;

    private final IntList touchedCells = new IntList();
    private final int[] key;
    private final long[] sorted;
    private long trace;

    /** Starts with the vertices by kind and colour. The integer variables come first. */
    Cells(ModelGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        int size = graph.size;
        order = Ordering.rising(size, graph::kind);
        place = new int[size];
        cellOf = new int[size];
        end = new int[size];
        isWaiting = new boolean[size];
        touched = new int[size];
        key = new int[size];
        sorted = new long[size];
        for (int at = 0, cell = 0; at < size; at++) {
            if (graph.kind(order[at]) != graph.kind(order[cell])) cell = at;
            place[order[at]] = at;
            cellOf[order[at]] = cell;
            end[cell] = at + 1;
            await(cell);
        }
        for (int v = 0; v < size; v++) touch(v, graph.colour(v));
        budget.charge(30L * size);
        refine();
    }

    int vertexAt(int at) {
        return order[at];
    }

    int placeOf(int vertex) {
        return place[vertex];
    }

    int cellOf(int vertex) {
        return cellOf[vertex];
    }

    boolean isAlone(int vertex) {
        return end[cellOf[vertex]] == cellOf[vertex] + 1;
    }

    int[] members(int cell) {
        budget.charge(end[cell] - cell);
        return Arrays.copyOfRange(order, cell, end[cell]);
    }

    /** Gives a vertex a cell of its own, refines, and returns a hash of all the splits that this has led to. */
    long isolate(int vertex) {
        trace = 0;
        touch(vertex, 1);
        refine();
        return trace;
    }

    /** Returns a mark for {@link #undoTo}. */
    int mark() {
        return splits.size();
    }

    /** Joins the cells that have been split since a mark. The order within a cell is not restored. */
    void undoTo(int mark) {
        while (splits.size() > mark) {
            int cell = splits.removeLast();
            int before = cellOf[order[cell - 1]];
            for (int at = cell; at < end[cell]; at++) cellOf[order[at]] = before;
            end[before] = end[cell];
            budget.charge(end[cell] - cell);
        }
    }

    private void refine() {
        splitTouched();
        while (!waiting.isEmpty()) {
            int cell = waiting.removeLast();
            isWaiting[cell] = false;
            long work = 10;
            // No edge stays within a cell, so this one keeps its order meanwhile.
            for (int at = cell; at < end[cell]; at++) {
                int first = graph.start[order[at]];
                int last = graph.start[order[at] + 1];
                for (int edge = first; edge < last; edge++) touch(graph.neighbour[edge], graph.edgeHash[edge]);
                work += 3L * (last - first);
            }
            splitTouched();
            budget.checkpoint(work);
        }
    }

    private void touch(int vertex, int hash) {
        if (isAlone(vertex)) return;
        int cell = cellOf[vertex];
        int lastUntouched = end[cell] - touched[cell] - 1;
        if (place[vertex] <= lastUntouched) {
            if (touched[cell]++ == 0) touchedCells.add(cell);
            put(order[lastUntouched], place[vertex]);
            put(vertex, lastUntouched);
            key[vertex] = 0;
        }
        key[vertex] += hash;
    }

    private void put(int vertex, int at) {
        order[at] = vertex;
        place[vertex] = at;
    }

    private void splitTouched() {
        int[] cells = touchedCells.toArray();
        touchedCells.clear();
        Arrays.sort(cells);
        for (int cell : cells) split(cell);
    }

    /** Splits a cell into its untouched vertices, and the others by key. */
    private void split(int cell) {
        int last = end[cell];
        int first = last - touched[cell];
        touched[cell] = 0;
        for (int at = first; at < last; at++) sorted[at] = (long) key[order[at]] << 32 | order[at];
        Arrays.sort(sorted, first, last);
        int part = cell;
        for (int at = first; at < last; at++) {
            int vertex = (int) sorted[at];
            put(vertex, at);
            if (at > cell && (at == first || key[vertex] != key[order[at - 1]])) {
                end[part] = at;
                part = at;
                splits.add(part);
                trace = 1_000_003 * trace + 31L * key[vertex] + at;
            }
            cellOf[vertex] = part;
        }
        end[part] = last;
        awaitParts(cell, last);
        budget.charge(15L * (last - first));
    }

    /** Hopcroft's saving: after refining by a whole cell, its largest part tells nothing that the others do not. */
    private void awaitParts(int cell, int last) {
        int largest = cell;
        for (int part = cell; part < last && !isWaiting[cell]; part = end[part]) {
            if (end[part] - part > end[largest] - largest) largest = part;
        }
        for (int part = cell; part < last; part = end[part]) {
            if (part != largest) await(part);
        }
    }

    private void await(int cell) {
        if (!isWaiting[cell]) waiting.add(cell);
        isWaiting[cell] = true;
    }
}
