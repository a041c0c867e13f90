package dev.farkas.benchmarks.graphs;

import dev.farkas.network.Assignment;
import dev.farkas.network.Graph;
import dev.farkas.network.Matching;
import dev.farkas.network.MaxFlow;
import dev.farkas.network.MinCostFlow;
import dev.farkas.network.ShortestPath;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Problem;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.alg.shortestpath.BellmanFordShortestPath;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.graph.AbstractBaseGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;
import org.jgrapht.util.SupplierUtil;

/**
 * JGraphT's method for a problem. Its graph is built beforehand, so only the method is timed.
 *
 * @param name the class that does the work
 * @param solve returns the objective
 */
record Rival(String name, DoubleSupplier solve) {
    static Rival of(Problem<?> problem, String algorithm) {
        if (problem instanceof ShortestPath path) return of(path, algorithm);
        if (problem instanceof MaxFlow flow) return of(flow, algorithm);
        if (problem instanceof MinCostFlow flow) return of(flow);
        if (problem instanceof Matching matching) return of(matching, algorithm);
        // On these graphs Blossom V is faster than JGraphT's own Hungarian method, which takes only full matrices.
        Assignment assignment = (Assignment) problem;
        var graph = copy(assignment.graph(), assignment.costs(), false);
        return new Rival(
                "KolmogorovWeightedPerfectMatching",
                () -> new KolmogorovWeightedPerfectMatching<>(graph, ObjectiveSense.MINIMIZE)
                        .getMatching()
                        .getWeight());
    }

    private static Rival of(ShortestPath path, String algorithm) {
        var graph = copy(path.graph(), path.lengths(), true);
        return algorithm.equals("primal-dual")
                ? new Rival(
                        "IntVertexDijkstraShortestPath",
                        () -> new IntVertexDijkstraShortestPath<>(graph)
                                .getPath(path.source(), path.target())
                                .getWeight())
                : new Rival(
                        "BellmanFordShortestPath",
                        () -> new BellmanFordShortestPath<>(graph)
                                .getPath(path.source(), path.target())
                                .getWeight());
    }

    private static Rival of(MaxFlow flow, String algorithm) {
        var graph = copy(flow.graph(), flow.capacities(), true);
        return algorithm.equals("dinic")
                ? new Rival(
                        "DinicMFImpl", () -> new DinicMFImpl<>(graph).getMaximumFlowValue(flow.source(), flow.target()))
                : new Rival(
                        "PushRelabelMFImpl",
                        () -> new PushRelabelMFImpl<>(graph).getMaximumFlowValue(flow.source(), flow.target()));
    }

    private static Rival of(MinCostFlow flow) {
        var graph = copy(flow.graph(), flow.costs(), true);
        var problem = new MinimumCostFlowProblemImpl<Integer, Edge>(
                graph,
                node -> (int) flow.supplies().get(node),
                edge -> (int) flow.capacities().get(edge.arc),
                edge -> (int) flow.lower().get(edge.arc));
        return new Rival(
                "CapacityScalingMinimumCostFlow",
                () -> new CapacityScalingMinimumCostFlow<Integer, Edge>()
                        .getMinimumCostFlow(problem)
                        .getCost());
    }

    private static Rival of(Matching matching, String algorithm) {
        var graph = copy(matching.graph(), matching.weights(), false);
        if (matching.isWeighted()) {
            return new Rival(
                    "KolmogorovWeightedMatching",
                    () -> new KolmogorovWeightedMatching<>(graph, ObjectiveSense.MAXIMIZE)
                            .getMatching()
                            .getWeight());
        }
        if (algorithm.equals("blossom")) {
            return new Rival(
                    "SparseEdmondsMaximumCardinalityMatching",
                    () -> new SparseEdmondsMaximumCardinalityMatching<>(graph)
                            .getMatching()
                            .getEdges()
                            .size());
        }
        Set<Integer> left =
                Arrays.stream(matching.side().orElseThrow().toArray()).boxed().collect(Collectors.toSet());
        Set<Integer> right = new HashSet<>(graph.vertexSet());
        right.removeAll(left);
        return new Rival(
                "HopcroftKarpMaximumCardinalityBipartiteMatching",
                () -> new HopcroftKarpMaximumCardinalityBipartiteMatching<>(graph, left, right)
                        .getMatching()
                        .getEdges()
                        .size());
    }

    /** An edge that holds its weight, as JGraphT's fastest do, and knows its arc. */
    private static final class Edge extends DefaultWeightedEdge {
        private static final long serialVersionUID = 1;

        final int arc;

        Edge(int arc) {
            this.arc = arc;
        }
    }

    private static AbstractBaseGraph<Integer, Edge> copy(Graph graph, RealVector weights, boolean directed) {
        AbstractBaseGraph<Integer, Edge> copy =
                directed ? new DirectedWeightedPseudograph<>(Edge.class) : new WeightedPseudograph<>(Edge.class);
        // The weighted matching works on two copies of the graph, and asks for the second one's nodes and edges.
        copy.setVertexSupplier(SupplierUtil.createIntegerSupplier(graph.nodeCount()));
        copy.setEdgeSupplier(() -> new Edge(-1));
        Integer[] nodes = IntStream.range(0, graph.nodeCount()).boxed().toArray(Integer[]::new);
        for (Integer node : nodes) copy.addVertex(node);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            Edge edge = new Edge(arc);
            copy.addEdge(nodes[graph.tail(arc)], nodes[graph.head(arc)], edge);
            copy.setEdgeWeight(edge, weights.get(arc));
        }
        return copy;
    }
}
