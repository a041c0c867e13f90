package dev.farkas.network;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The immutable problem of the heaviest set of edges of which no two meet. Arcs have no direction here, and a loop is
 * never chosen.
 */
public final class Matching implements Problem<MatchingCertificate> {
    private final Graph graph;
    private final RealVector weights;
    private final boolean weighted;

    private Matching(Graph graph, RealVector weights) {
        this.graph = graph;
        this.weights = graph.finiteByArc(weights, "weight");
        weighted = IntStream.range(0, weights.size())
                .anyMatch(edge -> weights.get(edge) != 1 || !weights.exact(edge).equals(Rational.ONE));
    }

    /** Returns the problem of the greatest weight, whatever the number of edges. */
    public static Matching heaviest(Graph graph, RealVector weights) {
        return new Matching(graph, weights);
    }

    /** Returns the problem of the most edges: each weighs 1. */
    public static Matching largest(Graph graph) {
        double[] ones = new double[graph.arcCount()];
        Arrays.fill(ones, 1);
        return new Matching(graph, RealVector.of(ones));
    }

    /** Returns the nodes and edges. */
    public Graph graph() {
        return graph;
    }

    /** Returns the weight of each edge. */
    public RealVector weights() {
        return weights;
    }

    /** Tells whether any weight differs from 1. */
    public boolean isWeighted() {
        return weighted;
    }

    /** Returns a set of nodes with just one end of every edge but the loops, if the graph is bipartite. */
    public Optional<Indices> side() {
        // A union-find forest. Each link is twice a parent, plus 1 if the two are on opposite sides.
        int[] link = new int[graph.nodeCount()];
        Arrays.setAll(link, node -> 2 * node);
        for (int edge = 0; edge < graph.arcCount(); edge++) {
            if (graph.tail(edge) == graph.head(edge)) continue;
            int tail = linkToRoot(link, graph.tail(edge));
            int head = linkToRoot(link, graph.head(edge));
            if (tail == head) return Optional.empty();
            if (tail / 2 != head / 2) {
                link[Math.max(tail, head) / 2] = Math.min(tail, head) ^ (Math.max(tail, head) & 1) ^ 1;
            }
        }
        return Optional.of(Indices.where(link.length, node -> linkToRoot(link, node) % 2 == 0));
    }

    private static int linkToRoot(int[] link, int start) {
        int node = start;
        int parity = 0;
        while (link[node] != 2 * node) {
            link[node] = link[link[node] / 2] ^ (link[node] & 1);
            parity ^= link[node] & 1;
            node = link[node] / 2;
        }
        return 2 * node + parity;
    }

    /** Returns the problem as an integer program, with a binary variable for each edge but the loops. */
    public LinearProgram program() {
        return Programs.of(this);
    }

    /** Returns a SHA-256 hash, in hexadecimal, of all but the names. */
    public String digest() {
        return graph.digest().add(weights).hexadecimal();
    }

    @Override
    public String defaultAlgorithm() {
        return weighted || side().isEmpty() ? "blossom" : "hopcroft-karp";
    }

    @Override
    public Check check(MatchingCertificate certificate, Precision precision) {
        return Rejection.unless(() -> Optional.of(MatchingChecker.check(this, certificate)));
    }

    @Override
    public String toString() {
        return "a matching among " + graph.nodeCount() + " nodes and " + graph.arcCount() + " edges";
    }
}
