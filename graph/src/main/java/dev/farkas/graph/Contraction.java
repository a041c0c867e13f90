package dev.farkas.graph;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.graph.structure.NodeHeap;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An undirected graph in which nodes have been merged, for {@link MinimumCut}. */
final class Contraction {
    private final Budget budget;

    /** For each node of the first graph, the node that it is now part of. */
    private final int[] merged;

    private Graph graph;
    private double[] weights;
    private Adjacency edges;
    private boolean[] isNew;

    Contraction(Graph graph, double[] weights, Budget budget) {
        this.graph = graph;
        this.weights = weights;
        this.budget = budget;
        merged = IntStream.range(0, graph.nodeCount()).toArray();
        edges = Adjacency.bothWays(graph);
        isNew = new boolean[merged.length];
        Arrays.fill(isNew, true);
    }

    int nodeCount() {
        return graph.nodeCount();
    }

    /** Tells whether the cut around a node has not come up before. The last two nodes have one cut between them. */
    boolean hasNewCut(int node) {
        return nodeCount() == 2 ? node == 0 && isNew[0] && isNew[1] : isNew[node];
    }

    double weightAround(int node) {
        double total = 0;
        for (int k = edges.start[node]; k < edges.start[node + 1]; k++) {
            if (edges.to[k] != node) total += weights[edges.way[k] / 2];
        }
        return total;
    }

    Indices members(int node) {
        budget.checkpoint(merged.length);
        return Indices.where(merged.length, member -> merged[member] == node);
    }

    /** Merges at least two nodes, and loses no cut lighter than a bound but those around single nodes. */
    void mergeAttachedBy(double bound) {
        int count = nodeCount();
        // The bits of doubles from zero up are in the order of their values.
        NodeHeap heap = new NodeHeap(count, 4, new Arithmetic(1, budget));
        for (int node = 0; node < count; node++) heap.set(node, 0);
        double[] attachment = new double[count];
        int[] group = Adjacency.nones(count);
        isNew = new boolean[count];
        int last = -1;
        for (int place = 0; place < count; place++) {
            int node = heap.pop();
            if (place > 0 && (attachment[node] >= bound || place == count - 1)) {
                isNew[last] = true;
            } else {
                last++;
            }
            group[node] = last;
            budget.checkpoint(1 + edges.degree(node));
            for (int k = edges.start[node]; k < edges.start[node + 1]; k++) {
                int other = edges.to[k];
                if (group[other] != Adjacency.NONE) continue;
                attachment[other] += weights[edges.way[k] / 2];
                heap.set(other, -Double.doubleToLongBits(attachment[other]));
            }
        }
        Graph.Builder smaller = Graph.builder(last + 1);
        double[] kept = new double[graph.arcCount()];
        int size = 0;
        for (int edge = 0; edge < graph.arcCount(); edge++) {
            if (group[graph.tail(edge)] == group[graph.head(edge)]) continue;
            smaller.add(group[graph.tail(edge)], group[graph.head(edge)]);
            kept[size++] = weights[edge];
        }
        graph = smaller.build();
        weights = kept;
        edges = Adjacency.bothWays(graph);
        Arrays.setAll(merged, member -> group[merged[member]]);
    }
}
