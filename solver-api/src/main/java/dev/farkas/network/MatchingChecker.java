package dev.farkas.network;

import dev.farkas.network.MatchingCertificate.Cover;
import dev.farkas.network.MatchingCertificate.OddSets;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;

/** Checks a {@link MatchingCertificate} exactly, in about linear time. */
final class MatchingChecker {
    private MatchingChecker() {}

    static Rational check(Matching problem, MatchingCertificate certificate) {
        Rejection.matchedNodes(problem.graph(), certificate.edges());
        Rational weight = Exact.sum(problem.weights(), certificate.edges());
        Rejection.requireNoGap(
                weight,
                certificate instanceof Cover cover ? bound(problem, cover) : bound(problem, (OddSets) certificate));
        return weight;
    }

    private static Rational bound(Matching problem, Cover proof) {
        Graph graph = problem.graph();
        if (problem.isWeighted()) throw new Rejection("a cover proves nothing about weights");
        boolean[] covered = Rejection.nodeSet(graph, proof.cover());
        for (int edge = 0; edge < graph.arcCount(); edge++) {
            if (!covered[graph.tail(edge)] && !covered[graph.head(edge)] && graph.tail(edge) != graph.head(edge)) {
                throw Rejection.atArc("the cover misses an edge", graph, edge);
            }
        }
        return Rational.of(proof.cover().size());
    }

    private static Rational bound(Matching problem, OddSets proof) {
        Graph graph = problem.graph();
        RealVector potentials = proof.potentials();
        int count = proof.setParents().size();
        Rejection.requireFinite(potentials, graph.nodeCount(), "potentials");
        Rejection.requireFinite(proof.setDuals(), count, "duals of sets");
        if (proof.nodeSets().size() != graph.nodeCount()) throw new Rejection("each node needs its set, or none");
        Nesting sets = new Nesting(proof.setParents(), proof.setDuals());

        Exact nodeTotal = new Exact();
        int[] size = new int[count + 1];
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (potentials.signum(node) < 0) throw Rejection.atNode("a potential is negative", graph, node);
            nodeTotal.add(1, potentials, node);
            size[sets.orWhole(proof.nodeSets().get(node))]++;
        }
        Rational bound = nodeTotal.value();
        for (int set = 0; set < count; set++) {
            if (proof.setDuals().signum(set) < 0) throw new Rejection("the dual of a set is negative");
            bound = bound.add(proof.setDuals().exact(set).multiply(Rational.of(size[set] / 2)));
            size[sets.parent[set]] += size[set];
        }

        for (int edge = 0; edge < graph.arcCount(); edge++) {
            int tail = graph.tail(edge);
            int head = graph.head(edge);
            if (tail == head || Exact.signOfSlack(problem.weights(), edge, potentials, tail, 1, head) <= 0) continue;
            int shared = sets.smallestAround(
                    sets.orWhole(proof.nodeSets().get(tail)),
                    sets.orWhole(proof.nodeSets().get(head)));
            Exact paid = new Exact()
                    .add(1, potentials, tail)
                    .add(1, potentials, head)
                    .add(1, sets.dualsAround, shared);
            if (paid.add(-1, problem.weights(), edge).signum() < 0) {
                throw Rejection.atArc("an edge weighs more than its duals", graph, edge);
            }
        }
        return bound;
    }

    /** The sets as a tree under one more, the whole graph, with the jump pointers of Myers (1983). */
    private static final class Nesting {
        final int[] parent;
        final int[] jump;

        /** For each set, its own dual and those of all that hold it. */
        final RealVector dualsAround;

        Nesting(Indices parents, RealVector duals) {
            int whole = parents.size();
            parent = new int[whole + 1];
            jump = new int[whole + 1];
            int[] depth = new int[whole + 1];
            Rational[] total = new Rational[whole + 1];
            jump[whole] = whole;
            total[whole] = Rational.ZERO;
            for (int set = whole - 1; set >= 0; set--) {
                int above = orWhole(parents.get(set));
                if (above <= set) throw new Rejection("a set must come before the one that holds it");
                parent[set] = above;
                depth[set] = depth[above] + 1;
                int far = jump[above];
                jump[set] = depth[above] - depth[far] == depth[far] - depth[jump[far]] ? jump[far] : above;
                total[set] = total[above].add(duals.exact(set));
            }
            dualsAround = RealVector.ofExact(total);
        }

        int orWhole(int set) {
            if (set < -1 || set >= parent.length - 1) throw new Rejection("it names a set that it lacks");
            return set < 0 ? parent.length - 1 : set;
        }

        /**
         * A set that comes before another cannot hold it, so the earlier of the two climbs until it is no longer
         * earlier.
         */
        int smallestAround(int one, int other) {
            int low = Math.min(one, other);
            int high = Math.max(one, other);
            while (low != high) {
                int climbed = jump[low] <= high ? jump[low] : parent[low];
                low = Math.min(climbed, high);
                high = Math.max(climbed, high);
            }
            return low;
        }
    }
}
