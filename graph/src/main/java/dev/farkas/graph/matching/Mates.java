package dev.farkas.graph.matching;

import static dev.farkas.graph.structure.Adjacency.NONE;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.network.Indices;
import dev.farkas.solve.Budget;
import java.util.Arrays;

/** A matching as the way from each node to its mate, or NONE. */
final class Mates {
    private Mates() {}

    /** Returns the edges of a matching, in the order of their tails. */
    static Indices edges(int[] mateWay) {
        return Indices.of(Arrays.stream(mateWay)
                .filter(way -> way != NONE && way % 2 == 0)
                .map(way -> way / 2)
                .toArray());
    }

    /**
     * Returns a maximal matching by the rule of Karp and Sipser (1981): a node with one free neighbour left takes it,
     * which is never a mistake, and only when there is no such node does any other choose.
     */
    static int[] greedy(Adjacency edges, Budget budget) {
        int nodes = edges.start.length - 1;
        int[] mateWay = Adjacency.nones(nodes);
        // Zero for a matched node, and at most the number of edges to free nodes for any other.
        int[] choices = new int[nodes];
        int[] forced = new int[nodes];
        int count = 0;
        for (int node = 0; node < nodes; node++) {
            choices[node] = edges.degree(node);
            if (choices[node] == 1) forced[count++] = node;
        }
        for (int next = 0; next < nodes; ) {
            int node = count > 0 ? forced[--count] : next++;
            if (choices[node] == 0) continue;
            choices[node] = 0;
            int best = NONE;
            for (int k = edges.start[node], end = edges.start[node + 1]; k < end; k++) {
                int other = edges.to[k];
                if (choices[other] == 0) continue;
                if (best == NONE || choices[other] < choices[edges.to[best]] + 1) best = k;
                if (--choices[other] == 1) forced[count++] = other;
            }
            if (best == NONE) continue;
            int mate = edges.to[best];
            mateWay[node] = edges.way[best];
            mateWay[mate] = edges.way[best] ^ 1;
            choices[mate] = 0;
            for (int k = edges.start[mate], end = edges.start[mate + 1]; k < end; k++) {
                if (choices[edges.to[k]] > 0 && --choices[edges.to[k]] == 1) forced[count++] = edges.to[k];
            }
            budget.checkpoint(edges.degree(node) + edges.degree(mate));
        }
        return mateWay;
    }
}
