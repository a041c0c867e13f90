package dev.farkas.network;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Fault;
import dev.farkas.problem.Verification;
import java.util.Optional;
import java.util.function.Supplier;

/** Ends a check at its first fault. Its static methods are the demands that all the checkers here make. */
final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String condition;
    private final String where;

    Rejection(String condition) {
        this(condition, "");
    }

    private Rejection(String condition, String where) {
        super(condition, null, false, false);
        this.condition = condition;
        this.where = where;
    }

    static Rejection atNode(String condition, Graph graph, int node) {
        return new Rejection(condition, "node " + graph.name(node));
    }

    static Rejection atArc(String condition, Graph graph, int arc) {
        String ends = graph.name(graph.tail(arc)) + ", " + graph.name(graph.head(arc));
        return new Rejection(condition, "arc " + (arc + 1) + " (" + ends + ")");
    }

    /** Runs a check, which returns the objective if the claim has one. */
    static Check unless(Supplier<Optional<Rational>> check) {
        try {
            return Check.accepted(Verification.EXACT, check.get().orElse(null));
        } catch (Rejection rejection) {
            return Check.rejected(new Fault(rejection.condition, rejection.where, Double.NaN));
        }
    }

    static void requireFinite(RealVector values, int size, String what) {
        if (values.size() != size) throw new Rejection("there are " + values.size() + " " + what + ", not " + size);
        for (int k = 0; k < size; k++) {
            if (!values.isFinite(k)) throw new Rejection("one of the " + what + " is " + values.get(k));
        }
    }

    static void requireInRange(Indices indices, int count) {
        for (int k = 0; k < indices.size(); k++) {
            if (indices.get(k) < 0 || indices.get(k) >= count) {
                throw new Rejection("it names a node or arc that the graph lacks");
            }
        }
    }

    static void requireNoGap(Rational primal, Rational dual) {
        if (!primal.equals(dual)) {
            throw new Rejection("there is a gap: the objective is " + primal + ", and the bound " + dual);
        }
    }

    /** Returns for each node whether it is among some, which must all differ. */
    static boolean[] nodeSet(Graph graph, Indices nodes) {
        requireInRange(nodes, graph.nodeCount());
        boolean[] member = new boolean[graph.nodeCount()];
        for (int k = 0; k < nodes.size(); k++) {
            if (member[nodes.get(k)]) throw atNode("a set has a member twice", graph, nodes.get(k));
            member[nodes.get(k)] = true;
        }
        return member;
    }

    /** Returns for each node whether it is an end of one of some arcs, no two of which may meet. */
    static boolean[] matchedNodes(Graph graph, Indices arcs) {
        requireInRange(arcs, graph.arcCount());
        boolean[] matched = new boolean[graph.nodeCount()];
        for (int k = 0; k < 2 * arcs.size(); k++) {
            int node = k % 2 == 0 ? graph.tail(arcs.get(k / 2)) : graph.head(arcs.get(k / 2));
            if (matched[node]) throw atNode("two chosen pairs meet", graph, node);
            matched[node] = true;
        }
        return matched;
    }

    /** Demands that some arcs lead from one node to another. */
    static void requireWalk(Graph graph, boolean directed, Indices arcs, int from, int to) {
        requireInRange(arcs, graph.arcCount());
        int node = from;
        for (int k = 0; k < arcs.size(); k++) {
            int arc = arcs.get(k);
            if (graph.tail(arc) != node && (directed || graph.head(arc) != node)) {
                throw atArc("the walk is broken", graph, arc);
            }
            node = graph.opposite(arc, node);
        }
        if (node != to) throw atNode("the walk ends in the wrong place", graph, node);
    }
}
