package dev.farkas.graph.path;

import static dev.farkas.graph.structure.Arithmetic.INFINITY;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.graph.structure.NodeHeap;
import dev.farkas.graph.structure.Steps;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.ShortestPath;
import dev.farkas.network.ShortestPathCertificate;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * The algorithm {@code primal-dual}. It grows a set from the source, and widens the set's cut until an arc is tight;
 * the head of that arc joins the set. The widths so far add up to that node's distance, so a heap of tentative
 * distances finds each tight arc, and this is Dijkstra's algorithm: O(m log n).
 */
public final class PrimalDual implements Solver<ShortestPath, ShortestPathCertificate> {
    /** A trace spells out the members of a cut up to this size. */
    private static final int LISTED = 12;

    @Override
    public String name() {
        return "primal-dual";
    }

    @Override
    public String description() {
        return "a shortest path with no negative length, by growing cuts from the source";
    }

    @Override
    public Class<ShortestPath> problemType() {
        return ShortestPath.class;
    }

    @Override
    public ShortestPathCertificate solve(ShortestPath problem, Run run) {
        if (problem.hasNegativeLength()) {
            throw new UsageException("primal-dual cannot take a negative length; bellman-ford can");
        }
        Graph graph = problem.graph();
        int nodes = graph.nodeCount();
        Steps steps = new Steps(run, "growing cuts");
        Arithmetic math = new Arithmetic(nodes + 1, run.budget(), problem.lengths());
        Adjacency out = problem.isDirected() ? Adjacency.forwards(graph) : Adjacency.bothWays(graph);
        long[] length = out.spread(problem.lengths(), math);
        long[] distance = math.newArray(nodes);
        long[] widths = math.newArray(nodes);
        int[] reachedBy = new int[nodes];
        int[] order = new int[nodes];
        NodeHeap frontier = new NodeHeap(nodes, 4, math);
        Arrays.fill(distance, INFINITY);
        distance[problem.source()] = 0;

        int size = 0;
        for (int node = problem.source(); node != problem.target(); ) {
            steps.start();
            math.tidy();
            order[size++] = node;
            long here = distance[node];
            for (int k = out.start[node], end = out.start[node + 1]; k < end; k++) {
                int head = out.to[k];
                long through = math.add(here, length[k]);
                if (math.less(through, distance[head])) {
                    distance[head] = through;
                    reachedBy[head] = out.way[k];
                    frontier.set(head, through);
                }
            }
            run.budget().charge(1 + out.degree(node));
            if (frontier.isEmpty()) {
                return new ShortestPathCertificate.Unreachable(Indices.where(nodes, v -> distance[v] != INFINITY));
            }
            // Among equally near nodes the target goes first, since it ends the search.
            node = math.less(frontier.leastKey(), distance[problem.target()]) ? frontier.pop() : problem.target();
            widths[size - 1] = math.subtract(distance[node], here);
            if (steps.isTracing()) {
                steps.trace("the cut " + members(graph, order, size) + " gets the width " + math.exact(widths[size - 1])
                        + ", and " + graph.name(Adjacency.from(graph, reachedBy[node])) + " -> " + graph.name(node)
                        + " is tight");
            }
        }
        return new ShortestPathCertificate.Cuts(
                Adjacency.path(graph, reachedBy, problem.source(), problem.target()),
                Indices.of(Arrays.copyOf(order, size)),
                math.vector(widths, size, 1));
    }

    private static String members(Graph graph, int[] order, int size) {
        if (size > LISTED) return "{the last cut, " + graph.name(order[size - 1]) + "}";
        return Arrays.stream(order, 0, size).sorted().mapToObj(graph::name).collect(Collectors.joining(", ", "{", "}"));
    }
}
