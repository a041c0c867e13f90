package dev.farkas.network;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.util.stream.IntStream;

/**
 * The immutable problem of a shortest walk from one node to another. Lengths may be negative. An undirected edge can be
 * walked both ways, so one of negative length is a negative cycle.
 */
public final class ShortestPath implements Problem<ShortestPathCertificate> {
    private final Graph graph;
    private final RealVector lengths;
    private final boolean directed;
    private final int source;
    private final int target;
    private final boolean hasNegativeLength;

    private ShortestPath(Graph graph, RealVector lengths, boolean directed, int source, int target) {
        this.graph = graph;
        this.lengths = graph.finiteByArc(lengths, "length");
        this.directed = directed;
        this.source = Graph.node(source, graph.nodeCount());
        this.target = Graph.node(target, graph.nodeCount());
        hasNegativeLength = IntStream.range(0, lengths.size()).anyMatch(arc -> lengths.signum(arc) < 0);
    }

    /** Returns the problem in which each arc leads from its tail to its head. */
    public static ShortestPath directed(Graph graph, RealVector lengths, int source, int target) {
        return new ShortestPath(graph, lengths, true, source, target);
    }

    /** Returns the problem in which each arc leads both ways. */
    public static ShortestPath undirected(Graph graph, RealVector lengths, int source, int target) {
        return new ShortestPath(graph, lengths, false, source, target);
    }

    /** Returns the nodes and arcs. */
    public Graph graph() {
        return graph;
    }

    /** Returns the length of each arc. */
    public RealVector lengths() {
        return lengths;
    }

    /** Tells whether arcs lead one way only. */
    public boolean isDirected() {
        return directed;
    }

    /** Returns the node at which the path starts. */
    public int source() {
        return source;
    }

    /** Returns the node at which it ends. */
    public int target() {
        return target;
    }

    /** Tells whether any length is below zero. */
    public boolean hasNegativeLength() {
        return hasNegativeLength;
    }

    /** Returns the nodes that a walk passes, the first and the last included. */
    public Indices nodesAlong(int start, Indices arcs) {
        int[] nodes = new int[arcs.size() + 1];
        nodes[0] = start;
        for (int k = 0; k < arcs.size(); k++) nodes[k + 1] = graph.opposite(arcs.get(k), nodes[k]);
        return Indices.of(nodes);
    }

    /** Returns the problem as one unit of flow, through only the nodes that lie on some walk from source to target. */
    public LinearProgram program() {
        return Programs.of(this);
    }

    /** Returns a SHA-256 hash, in hexadecimal, of all but the names. */
    public String digest() {
        return graph.digest().add(directed).add(source).add(target).add(lengths).hexadecimal();
    }

    @Override
    public String defaultAlgorithm() {
        return hasNegativeLength ? "bellman-ford" : "primal-dual";
    }

    @Override
    public Check check(ShortestPathCertificate certificate, Precision precision) {
        return Rejection.unless(() -> new PathChecker(this).check(certificate));
    }

    @Override
    public String toString() {
        return "a shortest path from " + graph.name(source) + " to " + graph.name(target) + " among " + graph;
    }
}
