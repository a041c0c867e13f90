package dev.farkas.graph.matching;

import static dev.farkas.graph.structure.Adjacency.NONE;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Steps;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.MatchingCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Run;
import java.util.Arrays;

/**
 * Edmonds' search for a largest matching. A phase grows alternating trees from all free nodes at once, and two trees
 * that meet augment and rest until the next. Blossoms are the sets of a union-find forest, and are never opened: the
 * labels of Gabow (1976) lead a path through them. The phase that finds no path leaves the Gallai–Edmonds
 * decomposition.
 */
final class UnweightedForest {
    private static final byte OUTSIDE = 0;
    private static final byte EVEN = 1;
    private static final byte ODD = 2;

    private final Graph graph;
    private final Run run;
    private final Adjacency edges;
    private final int[] mateWay;
    private final byte[] label;
    private final int[] root;
    private final boolean[] spent;

    /** For a node that joined as odd, the way to it from its parent. */
    private final int[] reachedBy;

    /** For an odd node that a blossom made even, the way that closed the blossom; for other even nodes NONE. */
    private final int[] bridge;

    /** The union-find forest, whose roots are the bases of the blossoms. */
    private final int[] towardsBase;

    private final int[] queue;
    private final int[] pending;
    private final long[] visited;
    private long visit;
    private int queued;

    UnweightedForest(Graph graph, Run run) {
        this.graph = graph;
        this.run = run;
        int nodes = graph.nodeCount();
        edges = Adjacency.bothWays(graph);
        mateWay = Mates.greedy(edges, run.budget());
        label = new byte[nodes];
        root = new int[nodes];
        spent = new boolean[nodes];
        reachedBy = new int[nodes];
        bridge = new int[nodes];
        towardsBase = new int[nodes];
        queue = new int[nodes];
        pending = new int[nodes + 2];
        visited = new long[nodes];
    }

    MatchingCertificate solve() {
        Steps steps = new Steps(run, "augmenting");
        int paths;
        do {
            steps.start();
            paths = phase();
            run.count("augmentations", paths);
            if (steps.isTracing()) steps.trace("augment along " + paths + " paths");
        } while (paths > 0);
        return certificate();
    }

    private int phase() {
        queued = 0;
        Arrays.fill(label, OUTSIDE);
        Arrays.fill(spent, false);
        for (int node = 0; node < label.length; node++) {
            towardsBase[node] = node;
            if (mateWay[node] == NONE) makeEven(node, node, NONE);
        }
        int paths = 0;
        for (int done = 0; done < queued; done++) {
            int node = queue[done];
            run.budget().checkpoint(1 + edges.degree(node));
            if (!spent[root[node]] && scan(node)) paths++;
        }
        return paths;
    }

    /** Tells whether it augmented. */
    private boolean scan(int node) {
        for (int k = edges.start[node], end = edges.start[node + 1]; k < end; k++) {
            int other = edges.to[k];
            if (label[other] == OUTSIDE) {
                label[other] = ODD;
                reachedBy[other] = edges.way[k];
                makeEven(mate(other), root[node], NONE);
            } else if (label[other] == EVEN && root[other] == root[node]) {
                if (base(node) != base(other)) shrink(edges.way[k], base(node), base(other));
            } else if (label[other] == EVEN && !spent[root[other]]) {
                spent[root[node]] = true;
                spent[root[other]] = true;
                augment(edges.way[k]);
                return true;
            }
        }
        return false;
    }

    private void makeEven(int node, int tree, int closingWay) {
        label[node] = EVEN;
        root[node] = tree;
        bridge[node] = closingWay;
        queue[queued++] = node;
    }

    private void shrink(int way, int one, int other) {
        int top = commonAncestor(one, other);
        absorb(one, top, way);
        absorb(other, top, way);
    }

    private void absorb(int from, int top, int way) {
        for (int even = from; even != top; even = above(even)) {
            towardsBase[even] = top;
            towardsBase[mate(even)] = top;
            makeEven(mate(even), root[top], way);
        }
    }

    /** The two sides climb in turn, so the work is in proportion to the blossom. */
    private int commonAncestor(int one, int other) {
        visit++;
        int climber = one;
        int waiting = other;
        while (climber == NONE || visited[climber] != visit) {
            if (climber != NONE) visited[climber] = visit;
            int next = climber == NONE ? NONE : above(climber);
            climber = waiting;
            waiting = next;
        }
        return climber;
    }

    private int above(int base) {
        return mateWay[base] == NONE ? NONE : base(Adjacency.from(graph, reachedBy[mate(base)]));
    }

    private int base(int start) {
        int node = start;
        while (towardsBase[node] != node) {
            towardsBase[node] = towardsBase[towardsBase[node]];
            node = towardsBase[node];
        }
        return node;
    }

    private int mate(int node) {
        return Adjacency.from(graph, mateWay[node] ^ 1);
    }

    /**
     * Each pending way becomes the mate of its start, whose path to the root is turned as far as it is still unturned.
     */
    private void augment(int joining) {
        int count = 0;
        pending[count++] = joining;
        pending[count++] = joining ^ 1;
        while (count > 0) {
            int way = pending[--count];
            int node = Adjacency.from(graph, way);
            int old = mateWay[node];
            mateWay[node] = way;
            if (old == NONE) continue;
            int former = Adjacency.from(graph, old ^ 1);
            if (mateWay[former] != (old ^ 1)) continue;
            if (bridge[node] == NONE) {
                mateWay[former] = reachedBy[former] ^ 1;
                pending[count++] = reachedBy[former];
            } else {
                pending[count++] = bridge[node];
                pending[count++] = bridge[node] ^ 1;
            }
        }
    }

    /** An odd node pays 1 and a node outside the forest a half. Every other edge is within a blossom, which pays 1. */
    private MatchingCertificate certificate() {
        double[] potentials = new double[label.length];
        int[] sets = Adjacency.nones(label.length);
        int count = 0;
        for (int node = 0; node < label.length; node++) {
            potentials[node] = label[node] == ODD ? 1 : label[node] == OUTSIDE ? 0.5 : 0;
            int base = base(node);
            if (base == node) continue;
            if (sets[base] == NONE) sets[base] = count++;
            sets[node] = sets[base];
        }
        double[] duals = new double[count];
        Arrays.fill(duals, 1);
        return new MatchingCertificate.OddSets(
                Mates.edges(mateWay),
                RealVector.of(potentials),
                Indices.of(sets),
                Indices.of(Adjacency.nones(count)),
                RealVector.of(duals));
    }
}
