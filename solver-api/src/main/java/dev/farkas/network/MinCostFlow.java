package dev.farkas.network;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;

/**
 * The immutable problem of a cheapest flow within bounds, in which each node sends out its supply more than it gets.
 */
public final class MinCostFlow implements Problem<MinCostFlowCertificate> {
    private final Graph graph;
    private final RealVector supplies;
    private final RealVector lower;
    private final RealVector capacities;
    private final RealVector costs;

    /**
     * Creates a problem from a supply for each node, negative for a demand, and three numbers for each arc. Only a
     * capacity may be infinite.
     *
     * @throws IllegalArgumentException if the supplies do not add up to zero, or a capacity is below its lower bound
     */
    public MinCostFlow(Graph graph, RealVector supplies, RealVector lower, RealVector capacities, RealVector costs) {
        this.graph = graph;
        this.supplies = supplies;
        this.lower = graph.finiteByArc(lower, "lower bound");
        this.capacities = capacities;
        this.costs = graph.finiteByArc(costs, "cost");
        if (supplies.size() != graph.nodeCount() || capacities.size() != graph.arcCount()) {
            throw new IllegalArgumentException("each node needs one supply, and each arc one capacity");
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (Exact.compare(lower, capacities, arc) > 0) {
                throw new IllegalArgumentException("the capacity of arc " + (arc + 1) + " is below its lower bound");
            }
        }
        Exact supply = new Exact();
        Exact demand = new Exact();
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (!Double.isFinite(supplies.get(node))) throw new IllegalArgumentException("a supply must be finite");
            if (supplies.signum(node) > 0) {
                supply.add(1, supplies, node);
            } else {
                demand.add(-1, supplies, node);
            }
        }
        if (!supply.value().equals(demand.value())) {
            throw new IllegalArgumentException("the supplies are unbalanced: they add up to " + supply.value()
                    + ", but the demands to " + demand.value());
        }
    }

    /** Returns the nodes and arcs. */
    public Graph graph() {
        return graph;
    }

    /** Returns what each node sends out more than it gets. */
    public RealVector supplies() {
        return supplies;
    }

    /** Returns the least flow on each arc. */
    public RealVector lower() {
        return lower;
    }

    /** Returns the most flow on each arc. */
    public RealVector capacities() {
        return capacities;
    }

    /** Returns the cost of a unit of flow on each arc. */
    public RealVector costs() {
        return costs;
    }

    /** Returns the problem with a variable for each arc and an equation for each node. */
    public LinearProgram program() {
        return Programs.of(this);
    }

    /** Returns a SHA-256 hash, in hexadecimal, of all but the names. */
    public String digest() {
        return graph.digest()
                .add(supplies)
                .add(lower)
                .add(capacities)
                .add(costs)
                .hexadecimal();
    }

    @Override
    public String defaultAlgorithm() {
        return "network-simplex";
    }

    @Override
    public Check check(MinCostFlowCertificate certificate, Precision precision) {
        return Rejection.unless(() -> FlowChecker.check(this, certificate));
    }

    @Override
    public String toString() {
        return "a minimum-cost flow among " + graph;
    }
}
