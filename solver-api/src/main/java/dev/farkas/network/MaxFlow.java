package dev.farkas.network;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;

/**
 * The immutable problem of a greatest flow from one node to another. If the two are the same, no cut parts them, and
 * the problem is unbounded.
 */
public final class MaxFlow implements Problem<MaxFlowCertificate> {
    private final Graph graph;
    private final RealVector capacities;
    private final int source;
    private final int target;

    /** Creates a problem from a capacity for each arc, which may be infinite but not negative. */
    public MaxFlow(Graph graph, RealVector capacities, int source, int target) {
        this.graph = graph;
        this.capacities = capacities;
        this.source = Graph.node(source, graph.nodeCount());
        this.target = Graph.node(target, graph.nodeCount());
        if (capacities.size() != graph.arcCount()) throw new IllegalArgumentException("each arc needs one capacity");
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (Double.isNaN(capacities.get(arc)) || capacities.signum(arc) < 0) {
                throw new IllegalArgumentException("arc " + (arc + 1) + " has the capacity " + capacities.get(arc));
            }
        }
    }

    /** Returns the nodes and arcs. */
    public Graph graph() {
        return graph;
    }

    /** Returns the most flow on each arc. */
    public RealVector capacities() {
        return capacities;
    }

    /** Returns the node at which the flow starts. */
    public int source() {
        return source;
    }

    /** Returns the node at which it ends. */
    public int target() {
        return target;
    }

    /** Returns the problem with a variable for each arc and one for the value, and an equation for each node. */
    public LinearProgram program() {
        return Programs.of(this);
    }

    /** Returns a SHA-256 hash, in hexadecimal, of all but the names. */
    public String digest() {
        return graph.digest().add(source).add(target).add(capacities).hexadecimal();
    }

    @Override
    public String defaultAlgorithm() {
        return "push-relabel";
    }

    @Override
    public Check check(MaxFlowCertificate certificate, Precision precision) {
        return Rejection.unless(() -> FlowChecker.check(this, certificate));
    }

    @Override
    public String toString() {
        return "a maximum flow from " + graph.name(source) + " to " + graph.name(target) + " among " + graph;
    }
}
