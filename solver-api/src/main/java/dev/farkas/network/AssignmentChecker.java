package dev.farkas.network;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.BitSet;
import java.util.Optional;

/** Checks an {@link AssignmentCertificate} exactly, in linear time. */
final class AssignmentChecker {
    private AssignmentChecker() {}

    static Optional<Rational> check(Assignment problem, AssignmentCertificate certificate) {
        if (certificate instanceof AssignmentCertificate.Optimal optimal) return Optional.of(cost(problem, optimal));
        Graph graph = problem.graph();
        Indices nodes = ((AssignmentCertificate.HallSet) certificate).nodes();
        boolean[] member = Rejection.nodeSet(graph, nodes);
        for (int node : nodes.toArray()) {
            if (!problem.needsPartner(node)) throw Rejection.atNode("a member needs no partner", graph, node);
        }
        BitSet neighbours = new BitSet();
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (member[graph.tail(arc)]) neighbours.set(graph.head(arc));
            if (member[graph.head(arc)]) neighbours.set(graph.tail(arc));
        }
        if (neighbours.cardinality() >= nodes.size()) throw new Rejection("the set has enough neighbours");
        return Optional.empty();
    }

    private static Rational cost(Assignment problem, AssignmentCertificate.Optimal optimal) {
        Graph graph = problem.graph();
        RealVector potentials = optimal.potentials();
        int sense = problem.sense().sign();
        Rejection.requireFinite(potentials, graph.nodeCount(), "potentials");
        boolean[] matched = Rejection.matchedNodes(graph, optimal.pairs());
        Exact bound = new Exact();
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (problem.needsPartner(node)) {
                if (!matched[node]) throw Rejection.atNode("a partner is missing", graph, node);
            } else if (sense * potentials.signum(node) > 0) {
                throw Rejection.atNode("a potential has the wrong sign", graph, node);
            }
            bound.add(1, potentials, node);
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (sense * Exact.signOfSlack(problem.costs(), arc, potentials, graph.tail(arc), 1, graph.head(arc)) < 0) {
                throw Rejection.atArc("a pair is better than its two potentials", graph, arc);
            }
        }
        Rational cost = Exact.sum(problem.costs(), optimal.pairs());
        Rejection.requireNoGap(cost, bound.value());
        return cost;
    }
}
