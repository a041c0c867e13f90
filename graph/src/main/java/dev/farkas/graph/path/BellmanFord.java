package dev.farkas.graph.path;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.ShortestPath;
import dev.farkas.network.ShortestPathCertificate;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;

/** The algorithm {@code bellman-ford}, on the nodes that lie on some walk from the source to the target: O(nm). */
public final class BellmanFord implements Solver<ShortestPath, ShortestPathCertificate> {
    @Override
    public String name() {
        return "bellman-ford";
    }

    @Override
    public String description() {
        return "a shortest path with any lengths, or a negative cycle";
    }

    @Override
    public Class<ShortestPath> problemType() {
        return ShortestPath.class;
    }

    @Override
    public ShortestPathCertificate solve(ShortestPath problem, Run run) {
        Graph graph = problem.graph();
        Adjacency out = problem.isDirected() ? Adjacency.forwards(graph) : Adjacency.bothWays(graph);
        int[] toTarget =
                (problem.isDirected() ? Adjacency.backwards(graph) : out).search(run.budget(), problem.target());
        if (toTarget[problem.source()] == Adjacency.NONE) {
            int[] reachedBy = out.search(run.budget(), problem.source());
            return new ShortestPathCertificate.Unreachable(
                    Indices.where(reachedBy.length, v -> reachedBy[v] != Adjacency.NONE));
        }
        return new LabelCorrection(problem, out, toTarget, run).solve();
    }
}
