package dev.farkas.network;

import dev.farkas.network.ShortestPathCertificate.Cuts;
import dev.farkas.network.ShortestPathCertificate.NegativeCycle;
import dev.farkas.network.ShortestPathCertificate.Potentials;
import dev.farkas.network.ShortestPathCertificate.Unreachable;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.Arrays;
import java.util.Optional;

/** Checks a {@link ShortestPathCertificate} exactly, in linear time. */
final class PathChecker {
    private final ShortestPath problem;
    private final Graph graph;

    PathChecker(ShortestPath problem) {
        this.problem = problem;
        graph = problem.graph();
    }

    Optional<Rational> check(ShortestPathCertificate certificate) {
        if (certificate instanceof ShortestPathCertificate.Optimal optimal) {
            Rejection.requireWalk(graph, problem.isDirected(), optimal.path(), problem.source(), problem.target());
            Rational length = Exact.sum(problem.lengths(), optimal.path());
            Rejection.requireNoGap(length, optimal instanceof Cuts cuts ? bound(cuts) : bound((Potentials) optimal));
            return Optional.of(length);
        }
        if (certificate instanceof Unreachable unreachable) {
            requireClosed(unreachable.cut());
        } else {
            requireNegative((NegativeCycle) certificate);
        }
        return Optional.empty();
    }

    /** An arc crosses the cuts from the place of its tail in the order to just before that of its head. */
    private Rational bound(Cuts cuts) {
        int count = cuts.order().size();
        Rejection.requireFinite(cuts.widths(), count, "widths");
        if (Rejection.nodeSet(graph, cuts.order())[problem.target()]
                || (count > 0 && cuts.order().get(0) != problem.source())) {
            throw new Rejection("a cut does not part the source from the target");
        }
        int[] place = new int[graph.nodeCount()];
        Arrays.fill(place, count);
        Exact total = new Exact();
        RealVector.Builder before = RealVector.builder().add(0);
        for (int k = 0; k < count; k++) {
            if (cuts.widths().signum(k) < 0) {
                throw Rejection.atNode(
                        "a width is negative", graph, cuts.order().get(k));
            }
            place[cuts.order().get(k)] = k;
            total.add(1, cuts.widths(), k).appendTo(before);
        }
        RealVector widthBefore = before.build();
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (problem.lengths().signum(arc) < 0 || risesTooFar(arc, widthBefore, place)) {
                throw Rejection.atArc("an arc is shorter than the widths that it crosses", graph, arc);
            }
        }
        return total.value();
    }

    private Rational bound(Potentials proof) {
        Rejection.requireFinite(proof.potentials(), proof.nodes().size(), "potentials");
        boolean[] given = Rejection.nodeSet(graph, proof.nodes());
        boolean[] relevant = onSomeWalk();
        int[] place = new int[graph.nodeCount()];
        for (int k = 0; k < proof.nodes().size(); k++) place[proof.nodes().get(k)] = k;
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (relevant[node] && !given[node]) throw Rejection.atNode("a potential is missing", graph, node);
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (relevant[graph.tail(arc)] && relevant[graph.head(arc)] && risesTooFar(arc, proof.potentials(), place)) {
                throw Rejection.atArc("the potential rises by more than the length", graph, arc);
            }
        }
        return proof.potentials()
                .exact(place[problem.target()])
                .subtract(proof.potentials().exact(place[problem.source()]));
    }

    private boolean risesTooFar(int arc, RealVector potentials, int[] place) {
        int tail = place[graph.tail(arc)];
        int head = place[graph.head(arc)];
        return Exact.signOfSlack(problem.lengths(), arc, potentials, head, -1, tail) < 0
                || (!problem.isDirected() && Exact.signOfSlack(problem.lengths(), arc, potentials, tail, -1, head) < 0);
    }

    private void requireClosed(Indices cut) {
        boolean[] inside = Rejection.nodeSet(graph, cut);
        if (!inside[problem.source()] || inside[problem.target()]) {
            throw new Rejection("the cut does not part the source from the target");
        }
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (inside[graph.tail(arc)] != inside[graph.head(arc)]
                    && (inside[graph.tail(arc)] || !problem.isDirected())) {
                throw Rejection.atArc("an arc leaves the cut", graph, arc);
            }
        }
    }

    private void requireNegative(NegativeCycle proof) {
        Rejection.requireInRange(Indices.of(proof.start()), graph.nodeCount());
        Rejection.requireWalk(graph, problem.isDirected(), proof.cycle(), proof.start(), proof.start());
        if (Exact.sum(problem.lengths(), proof.cycle()).signum() >= 0) throw new Rejection("the cycle is not negative");
        if (!onSomeWalk()[proof.start()]) throw new Rejection("no walk from source to target meets the cycle");
    }

    /** Returns for each node whether the source leads to it, and it to the target. */
    boolean[] onSomeWalk() {
        boolean[] both = reached(problem.source(), 0);
        boolean[] back = reached(problem.target(), 1);
        for (int node = 0; node < both.length; node++) both[node] &= back[node];
        return both;
    }

    /** Way 2a follows arc a forwards, and way 2a + 1 backwards. The ways out of a node are a linked list. */
    private boolean[] reached(int start, int backwards) {
        int[] first = new int[graph.nodeCount()];
        int[] next = new int[2 * graph.arcCount()];
        Arrays.fill(first, -1);
        for (int way = 0; way < next.length; way++) {
            if (problem.isDirected() && way % 2 != backwards) continue;
            int from = way % 2 == 0 ? graph.tail(way / 2) : graph.head(way / 2);
            next[way] = first[from];
            first[from] = way;
        }
        boolean[] reached = new boolean[graph.nodeCount()];
        int[] queue = new int[graph.nodeCount()];
        queue[0] = start;
        reached[start] = true;
        int size = 1;
        for (int done = 0; done < size; done++) {
            for (int way = first[queue[done]]; way >= 0; way = next[way]) {
                int node = graph.opposite(way / 2, queue[done]);
                if (!reached[node]) queue[size++] = node;
                reached[node] = true;
            }
        }
        return reached;
    }
}
