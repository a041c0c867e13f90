package dev.farkas.graph.matching;

import static dev.farkas.graph.structure.Adjacency.NONE;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Steps;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.MatchingCertificate;
import dev.farkas.solve.Run;
import java.util.Arrays;

/**
 * The phases of Hopcroft and Karp. Each puts the left nodes in layers by their alternating distance from a free one,
 * and augments along disjoint paths through the layers until none is left. Paths of every length are taken, not only
 * the shortest, which keeps the bound and saves most phases.
 */
final class LayeredSearch {
    private final int[] left;
    private final Run run;
    private final Adjacency edges;
    private final int[] mateWay;
    private final int[] mate;
    private final int[] layer;
    private final int[] current;
    private final int[] queue;
    private final int[] stack;
    private int freeCount;

    LayeredSearch(Graph graph, int[] left, Run run) {
        this.left = left;
        this.run = run;
        edges = Adjacency.bothWays(graph);
        mateWay = Mates.greedy(edges, run.budget());
        mate = new int[graph.nodeCount()];
        Arrays.setAll(mate, node -> mateWay[node] == NONE ? NONE : Adjacency.from(graph, mateWay[node] ^ 1));
        layer = new int[mate.length];
        current = new int[mate.length];
        queue = new int[left.length];
        stack = new int[left.length];
    }

    MatchingCertificate solve() {
        Steps steps = new Steps(run, "augmenting");
        while (layOut()) {
            steps.start();
            int paths = 0;
            for (int k = 0; k < freeCount; k++) paths += augment(queue[k]) ? 1 : 0;
            run.count("augmentations", paths);
            if (steps.isTracing()) steps.trace("augment along " + paths + " paths from " + freeCount + " free nodes");
        }
        // Of each matched edge, the right end if the last search reached it, and otherwise the left.
        int[] cover = Arrays.stream(left)
                .filter(node -> mate[node] != NONE)
                .map(node -> layer[node] == NONE ? node : mate[node])
                .sorted()
                .toArray();
        return new MatchingCertificate.Cover(Mates.edges(mateWay), Indices.of(cover));
    }

    /** Tells whether a free right node was reached. */
    private boolean layOut() {
        Arrays.fill(layer, NONE);
        int size = 0;
        for (int node : left) {
            if (mate[node] != NONE) continue;
            layer[node] = 0;
            queue[size++] = node;
        }
        freeCount = size;
        boolean found = false;
        for (int done = 0; done < size; done++) {
            int node = queue[done];
            current[node] = edges.start[node];
            run.budget().checkpoint(1 + edges.degree(node));
            for (int k = edges.start[node], end = edges.start[node + 1]; k < end; k++) {
                if (edges.to[k] == node) continue;
                int next = mate[edges.to[k]];
                if (next == NONE) {
                    found = true;
                } else if (layer[next] == NONE) {
                    layer[next] = layer[node] + 1;
                    queue[size++] = next;
                }
            }
        }
        return found;
    }

    /** Searches in depth. A node leaves its layer when it is entered, so a phase enters none twice. */
    private boolean augment(int root) {
        stack[0] = root;
        layer[root] = NONE;
        for (int depth = 0; depth >= 0; ) {
            int node = stack[depth];
            int k = current[node];
            int end = edges.start[node + 1];
            while (k < end
                    && (edges.to[k] == node || (mate[edges.to[k]] != NONE && layer[mate[edges.to[k]]] != depth + 1))) {
                k++;
            }
            run.budget().checkpoint(1 + k - current[node]);
            current[node] = k + 1;
            if (k >= end) {
                depth--;
            } else if (mate[edges.to[k]] == NONE) {
                for (; depth >= 0; depth--) match(stack[depth], current[stack[depth]] - 1);
                return true;
            } else {
                stack[++depth] = mate[edges.to[k]];
                layer[stack[depth]] = NONE;
            }
        }
        return false;
    }

    private void match(int node, int position) {
        int other = edges.to[position];
        mate[node] = other;
        mate[other] = node;
        mateWay[node] = edges.way[position];
        mateWay[other] = edges.way[position] ^ 1;
    }
}
