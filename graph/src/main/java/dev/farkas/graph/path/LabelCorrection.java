package dev.farkas.graph.path;

import static dev.farkas.graph.structure.Adjacency.NONE;
import static dev.farkas.graph.structure.Arithmetic.INFINITY;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.graph.structure.Steps;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.ShortestPath;
import dev.farkas.network.ShortestPathCertificate;
import dev.farkas.solve.Run;
import java.util.Arrays;

/**
 * Bellman and Ford's method with a queue, and with Tarjan's subtree disassembly: when a node gets nearer, its
 * descendants leave the tree, since their distances are about to fall too. That spares their scans, and shows a
 * negative cycle as soon as it closes. Every distance is thus the length of a simple path.
 */
final class LabelCorrection {
    private final ShortestPath problem;
    private final Graph graph;
    private final Adjacency out;
    private final int[] toTarget;
    private final Run run;
    private final Arithmetic math;
    private final long[] distance;
    private final int[] reachedBy;

    /** The tree as a ring in preorder. A node outside it has the depth NONE. */
    private final int[] next;

    private final int[] previous;
    private final int[] depth;

    LabelCorrection(ShortestPath problem, Adjacency out, int[] toTarget, Run run) {
        this.problem = problem;
        this.out = out;
        this.toTarget = toTarget;
        this.run = run;
        graph = problem.graph();
        int nodes = graph.nodeCount();
        math = new Arithmetic(nodes + 1, run.budget(), problem.lengths());
        distance = math.newArray(nodes);
        reachedBy = new int[nodes];
        next = new int[nodes];
        previous = new int[nodes];
        depth = Adjacency.nones(nodes);
    }

    ShortestPathCertificate solve() {
        Steps steps = new Steps(run, "correcting distances");
        long[] length = out.spread(problem.lengths(), math);
        int source = problem.source();
        Arrays.fill(distance, INFINITY);
        distance[source] = 0;
        depth[source] = 0;
        link(source, source);
        int[] queue = new int[distance.length + 1];
        boolean[] queued = new boolean[distance.length];
        queue[0] = source;
        int back = 1;
        for (int front = 0; front != back; front = front + 1 == queue.length ? 0 : front + 1) {
            int node = queue[front];
            queued[node] = false;
            if (depth[node] == NONE) continue;
            steps.start();
            math.tidy();
            if (steps.isTracing()) {
                steps.trace("scan " + graph.name(node) + " at the distance " + math.exact(distance[node]));
            }
            run.budget().charge(1 + out.degree(node));
            for (int k = out.start[node], end = out.start[node + 1]; k < end; k++) {
                int head = out.to[k];
                long through = math.add(distance[node], length[k]);
                if (!math.less(through, distance[head]) || toTarget[head] == NONE) continue;
                if (!rehang(head, node)) return cycle(head, node, out.way[k]);
                distance[head] = through;
                reachedBy[head] = out.way[k];
                if (!queued[head]) {
                    queued[head] = true;
                    queue[back] = head;
                    back = back + 1 == queue.length ? 0 : back + 1;
                }
            }
        }
        Indices labelled = Indices.where(distance.length, node -> distance[node] != INFINITY);
        long[] potentials = new long[labelled.size()];
        Arrays.setAll(potentials, k -> distance[labelled.get(k)]);
        return new ShortestPathCertificate.Potentials(
                Adjacency.path(graph, reachedBy, source, problem.target()),
                labelled,
                math.vector(potentials, potentials.length, 1));
    }

    /** Makes a node a leaf under a parent, unless that parent is in the node's own subtree. */
    private boolean rehang(int node, int parent) {
        if (node == parent) return false;
        if (depth[node] != NONE) {
            int after = next[node];
            for (; depth[after] > depth[node]; after = next[after]) {
                if (after == parent) return false;
                depth[after] = NONE;
            }
            link(previous[node], after);
        }
        depth[node] = depth[parent] + 1;
        link(node, next[parent]);
        link(parent, node);
        return true;
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }

    private ShortestPathCertificate cycle(int top, int bottom, int closingWay) {
        Indices down = Adjacency.path(graph, reachedBy, top, bottom);
        int[] arcs = Arrays.copyOf(down.toArray(), down.size() + 1);
        arcs[down.size()] = closingWay / 2;
        return new ShortestPathCertificate.NegativeCycle(top, Indices.of(arcs));
    }
}
