package dev.farkas.graph.structure;

import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The ways out of each node, side by side in memory. Way 2a follows arc a from its tail to its head, and way 2a + 1
 * follows it back, so {@code way ^ 1} is the reverse of a way and {@code way / 2} is its arc.
 */
public final class Adjacency {
    /** No node, way or position. */
    public static final int NONE = -1;

    /** The ways out of node v are at the positions from {@code start[v]} to just before {@code start[v + 1]}. */
    public final int[] start;

    /** By position, the node that the way leads to. */
    public final int[] to;

    /** By position, the way. */
    public final int[] way;

    /** Lists the ways that pass a test, in their order. */
    public Adjacency(Graph graph, IntPredicate isWanted) {
        this(graph, 0, 1, isWanted);
    }

    private Adjacency(Graph graph, int firstWay, int stride, @Nullable IntPredicate isWanted) {
        int nodes = graph.nodeCount();
        int ways = 2 * graph.arcCount();
        start = new int[nodes + 1];
        for (int w = firstWay; w < ways; w += stride) {
            if (isWanted == null || isWanted.test(w)) start[from(graph, w) + 1]++;
        }
        for (int node = 0; node < nodes; node++) start[node + 1] += start[node];
        to = new int[start[nodes]];
        way = new int[start[nodes]];
        int[] next = start.clone();
        for (int w = firstWay; w < ways; w += stride) {
            if (isWanted != null && !isWanted.test(w)) continue;
            int position = next[from(graph, w)]++;
            to[position] = from(graph, w ^ 1);
            way[position] = w;
        }
    }

    /** Lists each arc at its tail. */
    public static Adjacency forwards(Graph graph) {
        return new Adjacency(graph, 0, 2, null);
    }

    /** Lists each arc at its head. */
    public static Adjacency backwards(Graph graph) {
        return new Adjacency(graph, 1, 2, null);
    }

    /** Lists each arc at both its ends. */
    public static Adjacency bothWays(Graph graph) {
        return new Adjacency(graph, 0, 1, null);
    }

    /** Returns the node at which a way starts. */
    public static int from(Graph graph, int way) {
        return (way & 1) == 0 ? graph.tail(way >> 1) : graph.head(way >> 1);
    }

    /** Returns an array that is {@link #NONE} throughout. */
    public static int[] nones(int length) {
        int[] array = new int[length];
        Arrays.fill(array, NONE);
        return array;
    }

    /** Returns the number of ways out of a node. */
    public int degree(int node) {
        return start[node + 1] - start[node];
    }

    /** Returns the arcs' numbers by position. */
    public long[] spread(RealVector byArc, Arithmetic math) {
        long[] values = math.newArray(way.length);
        for (int position = 0; position < way.length; position++) values[position] = math.of(byArc, way[position] >> 1);
        return values;
    }

    /**
     * Searches in breadth. Returns for each node a way that reached it, {@link #NONE} if none did, or for a root -2.
     */
    public int[] search(Budget budget, int... roots) {
        int[] reachedBy = nones(start.length - 1);
        int[] queue = Arrays.copyOf(roots, reachedBy.length);
        for (int root : roots) reachedBy[root] = -2;
        int size = roots.length;
        for (int done = 0; done < size; done++) {
            int node = queue[done];
            budget.checkpoint(1 + degree(node));
            for (int position = start[node]; position < start[node + 1]; position++) {
                if (reachedBy[to[position]] != NONE) continue;
                reachedBy[to[position]] = way[position];
                queue[size++] = to[position];
            }
        }
        return reachedBy;
    }

    /** Returns the arcs from a node of a search tree down to another, given the way that reached each. */
    public static Indices path(Graph graph, int[] reachedBy, int top, int bottom) {
        int count = 0;
        for (int node = bottom; node != top; node = from(graph, reachedBy[node])) count++;
        int[] arcs = new int[count];
        for (int node = bottom; node != top; node = from(graph, reachedBy[node])) arcs[--count] = reachedBy[node] >> 1;
        return Indices.of(arcs);
    }
}
