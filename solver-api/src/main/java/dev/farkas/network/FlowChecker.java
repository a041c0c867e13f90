package dev.farkas.network;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.Arrays;
import java.util.Optional;

/** Checks the certificates of both problems of flow exactly, in linear time. */
final class FlowChecker {
    private FlowChecker() {}

    static Optional<Rational> check(MinCostFlow problem, MinCostFlowCertificate certificate) {
        Graph graph = problem.graph();
        if (certificate instanceof MinCostFlowCertificate.Optimal optimal) {
            requireFeasible(problem, optimal.flow());
            return Optional.of(costOfComplementary(problem, optimal.flow(), optimal.potentials()));
        }
        if (certificate instanceof MinCostFlowCertificate.Unbounded unbounded) {
            requireFeasible(problem, unbounded.flow());
            Indices cycle = unbounded.cycle();
            requireNoCapacity(graph, problem.capacities(), cycle);
            if (Exact.sum(problem.costs(), cycle).signum() >= 0) throw new Rejection("the cycle is not negative");
            Rejection.requireWalk(graph, true, cycle, graph.tail(cycle.get(0)), graph.tail(cycle.get(0)));
            return Optional.empty();
        }
        Indices cut = ((MinCostFlowCertificate.ViolatedCut) certificate).cut();
        boolean[] inside = Rejection.nodeSet(graph, cut);
        Exact room = capacityOutOf(inside, graph, problem.capacities());
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (!inside[graph.tail(arc)] && inside[graph.head(arc)]) room.add(-1, problem.lower(), arc);
        }
        if (Exact.sum(problem.supplies(), cut).compareTo(room.value()) <= 0) {
            throw new Rejection("the cut has room for its supply");
        }
        return Optional.empty();
    }

    private static void requireFeasible(MinCostFlow problem, RealVector flow) {
        Graph graph = problem.graph();
        Exact[] outflow = netOutflow(graph, flow, problem.capacities());
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (Exact.compare(flow, problem.lower(), arc) < 0) {
                throw Rejection.atArc("the flow is below its lower bound", graph, arc);
            }
        }
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (outflow[node].add(-1, problem.supplies(), node).signum() != 0) {
                throw Rejection.atNode("the flow is not conserved", graph, node);
            }
        }
    }

    private static Rational costOfComplementary(MinCostFlow problem, RealVector flow, RealVector potentials) {
        Graph graph = problem.graph();
        Rejection.requireFinite(potentials, graph.nodeCount(), "potentials");
        Rational cost = Rational.ZERO;
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            int sign = Exact.signOfSlack(problem.costs(), arc, potentials, graph.tail(arc), -1, graph.head(arc));
            if (sign != 0 && Exact.compare(flow, sign > 0 ? problem.lower() : problem.capacities(), arc) != 0) {
                throw Rejection.atArc("the flow is not at the bound that its reduced cost demands", graph, arc);
            }
            if (flow.signum(arc) != 0) {
                cost = cost.add(flow.exact(arc).multiply(problem.costs().exact(arc)));
            }
        }
        return cost;
    }

    static Optional<Rational> check(MaxFlow problem, MaxFlowCertificate certificate) {
        Graph graph = problem.graph();
        if (certificate instanceof MaxFlowCertificate.Unbounded unbounded) {
            requireNoCapacity(graph, problem.capacities(), unbounded.path());
            Rejection.requireWalk(graph, true, unbounded.path(), problem.source(), problem.target());
            return Optional.empty();
        }
        MaxFlowCertificate.Optimal optimal = (MaxFlowCertificate.Optimal) certificate;
        Exact[] outflow = netOutflow(graph, optimal.flow(), problem.capacities());
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (optimal.flow().signum(arc) < 0) throw Rejection.atArc("the flow is negative", graph, arc);
        }
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (node != problem.source() && node != problem.target() && outflow[node].signum() != 0) {
                throw Rejection.atNode("the flow is not conserved", graph, node);
            }
        }
        boolean[] inside = Rejection.nodeSet(graph, optimal.cut());
        if (!inside[problem.source()] || inside[problem.target()]) {
            throw new Rejection("the cut does not part the source from the target");
        }
        Rational value = outflow[problem.source()].value();
        Rejection.requireNoGap(
                value, capacityOutOf(inside, graph, problem.capacities()).value());
        return Optional.of(value);
    }

    /** Returns what each node sends out more than it gets, of a flow that must be within its capacities. */
    private static Exact[] netOutflow(Graph graph, RealVector flow, RealVector capacities) {
        Rejection.requireFinite(flow, graph.arcCount(), "flows");
        Exact[] outflow = new Exact[graph.nodeCount()];
        Arrays.setAll(outflow, node -> new Exact());
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (Exact.compare(flow, capacities, arc) > 0) {
                throw Rejection.atArc("the flow is above its capacity", graph, arc);
            }
            if (flow.signum(arc) == 0) continue;
            outflow[graph.tail(arc)].add(1, flow, arc);
            outflow[graph.head(arc)].add(-1, flow, arc);
        }
        return outflow;
    }

    private static Exact capacityOutOf(boolean[] inside, Graph graph, RealVector capacities) {
        Exact capacity = new Exact();
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (!inside[graph.tail(arc)] || inside[graph.head(arc)]) continue;
            if (!capacities.isFinite(arc)) throw Rejection.atArc("an arc with no capacity leaves the cut", graph, arc);
            capacity.add(1, capacities, arc);
        }
        return capacity;
    }

    private static void requireNoCapacity(Graph graph, RealVector capacities, Indices arcs) {
        Rejection.requireInRange(arcs, graph.arcCount());
        for (int arc : arcs.toArray()) {
            if (capacities.isFinite(arc)) throw Rejection.atArc("a capacity limits the flow", graph, arc);
        }
    }
}
