package dev.farkas.graph.matching;

import static dev.farkas.graph.matching.Blossoms.EVEN;
import static dev.farkas.graph.matching.Blossoms.ODD;
import static dev.farkas.graph.matching.Blossoms.OUTSIDE;
import static dev.farkas.graph.structure.Adjacency.NONE;
import static dev.farkas.graph.structure.Arithmetic.INFINITY;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.graph.structure.NodeHeap;
import dev.farkas.network.Graph;
import dev.farkas.solve.Budget;
import java.util.Arrays;

/**
 * What will next stop the clock of the weighted method. Each node has one entry in a heap:
 *
 * <ul>
 *   <li>outside the forest, its first edge to an even node that becomes tight;
 *   <li>if even, its first edge to an even node of another blossom, or its own potential reaching zero;
 *   <li>if it leads an odd blossom, the dual of that blossom reaching zero.
 * </ul>
 *
 * <p>An entry may be too early, and is worked out afresh when that shows. It is never too late, as long as nodes are
 * {@linkplain #review reviewed} whenever their rate falls. A key is twice a time, plus 1 for the events that enlarge a
 * tree, so that among ties a tree augments before it grows.
 */
final class Events {
    private final Graph graph;
    private final Arithmetic math;
    private final Budget budget;
    private final Blossoms blossoms;
    private final Adjacency edges;

    /** By position, twice the weight. */
    private final long[] weight;

    private final NodeHeap heap;
    private final long[] key;
    private final int[] cause;
    private final long[] causeWeight;

    /** The time, in an array that the arithmetic watches. */
    private final long[] clock;

    Events(Graph graph, Adjacency edges, long[] weight, Blossoms blossoms, Arithmetic math, Budget budget) {
        this.graph = graph;
        this.edges = edges;
        this.weight = weight;
        this.blossoms = blossoms;
        this.math = math;
        this.budget = budget;
        heap = new NodeHeap(graph.nodeCount(), 4, math);
        key = math.newArray(graph.nodeCount());
        Arrays.fill(key, INFINITY);
        cause = new int[graph.nodeCount()];
        causeWeight = math.newArray(graph.nodeCount());
        clock = math.newArray(1);
    }

    long now() {
        return clock[0];
    }

    /** Moves the clock to the next event, and returns its node, which has no entry until it is reviewed. */
    int advance() {
        while (true) {
            math.tidy();
            int node = heap.pop();
            long due = key[node];
            key[node] = INFINITY;
            if (!math.less(due, trueKey(node))) {
                clock[0] = math.half(due);
                return node;
            }
            review(node, false);
        }
    }

    /** Returns the way out of a node that has become tight, or NONE if its event is about a dual. */
    int cause(int node) {
        return cause[node];
    }

    private long trueKey(int node) {
        int top = blossoms.leader[node];
        byte rate = blossoms.rate[top];
        if (rate == ODD) return top == node && blossoms.size(top) > 1 ? twice(blossoms.expiry(top), 1) : INFINITY;
        if (cause[node] == NONE) return rate == EVEN ? twice(blossoms.potential(node), 0) : INFINITY;
        int other = Adjacency.from(graph, cause[node] ^ 1);
        if (blossoms.leader[other] == top || blossoms.rate[blossoms.leader[other]] != EVEN) return INFINITY;
        long slack = math.subtract(math.add(blossoms.potential(node), blossoms.potential(other)), causeWeight[node]);
        return rate == EVEN ? slack : twice(slack, 1);
    }

    /** Works out the entries of a blossom that has a new rate. */
    void reviewAll(int top) {
        if (blossoms.rate[top] == ODD) {
            review(top, false);
        } else {
            reviewStretch(blossoms.firstNode(top), blossoms.size(top));
        }
    }

    /** Works out the entries of so many nodes in a row, which have a new rate. */
    void reviewStretch(int first, int count) {
        int node = first;
        for (int left = count; left > 0; left--, node = blossoms.nextNode[node]) review(node, true);
    }

    /** Works out a node's entry. One that has newly become even also brings forward those of its neighbours outside. */
    void review(int node, boolean isNew) {
        int[] leader = blossoms.leader;
        int top = leader[node];
        byte rate = blossoms.rate[top];
        if (rate == ODD) {
            enter(node, trueKey(node), NONE, 0);
            return;
        }
        boolean offers = isNew && rate == EVEN;
        long own = blossoms.potential(node);
        long least = rate == EVEN ? twice(own, 0) : INFINITY;
        int best = NONE;
        for (int k = edges.start[node], end = edges.start[node + 1]; k < end; k++) {
            int other = edges.to[k];
            byte otherRate = blossoms.rate[leader[other]];
            if (otherRate == EVEN ? leader[other] == top : !(offers && otherRate == OUTSIDE)) continue;
            long slack = math.subtract(math.add(own, blossoms.potential(other)), weight[k]);
            if (otherRate == OUTSIDE) {
                long due = twice(slack, 1);
                if (math.less(due, key[other])) enter(other, due, edges.way[k] ^ 1, weight[k]);
            } else if (math.less(slack, least)) {
                least = slack;
                best = k;
            }
        }
        budget.checkpoint(1 + edges.degree(node));
        if (best == NONE) {
            enter(node, least, NONE, 0);
        } else {
            enter(node, rate == EVEN ? least : twice(least, 1), edges.way[best], weight[best]);
        }
    }

    private void enter(int node, long due, int way, long wayWeight) {
        key[node] = due;
        cause[node] = way;
        causeWeight[node] = wayWeight;
        if (due == INFINITY) {
            heap.remove(node);
        } else {
            heap.set(node, due);
        }
    }

    private long twice(long time, int rank) {
        return math.add(math.add(time, time), rank);
    }
}
