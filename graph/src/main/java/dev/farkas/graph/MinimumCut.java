package dev.farkas.graph;

import dev.farkas.network.Graph;
import dev.farkas.network.Indices;
import dev.farkas.network.MaxFlow;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Light cuts of an undirected graph, with no source or target, for separating inequalities such as those against
 * subtours. It works in doubles and proves nothing; a {@link MaxFlow} gives a cut between two nodes with its proof.
 *
 * <p>The method is that of Nagamochi and Ibaraki (1992). Each round orders the nodes by how strongly they are attached
 * to those before. That attachment bounds from below every cut between a node and the one just before it, so two that
 * are attached strongly enough are merged, as the last two always are. Each merged set offers the cut around itself.
 */
public final class MinimumCut {
    private final Indices side;
    private final double weight;

    private MinimumCut(Indices side, double weight) {
        this.side = side;
        this.weight = weight;
    }

    /** Returns a lightest cut of a graph that has at least two nodes, and a weight from 0 for each edge. */
    public static MinimumCut of(Graph graph, double[] weights, Budget budget) {
        if (graph.nodeCount() < 2) throw new IllegalArgumentException("a cut needs two nodes");
        List<MinimumCut> cuts = search(graph, weights, Double.POSITIVE_INFINITY, true, budget);
        return cuts.get(cuts.size() - 1);
    }

    /**
     * Returns some distinct cuts that weigh less than a limit, in rising order. If there is any, the first is a
     * lightest.
     */
    public static List<MinimumCut> lighterThan(double limit, Graph graph, double[] weights, Budget budget) {
        return search(graph, weights, limit, false, budget).stream()
                .sorted(Comparator.comparingDouble(MinimumCut::weight))
                .toList();
    }

    /** Returns the nodes on one side, in order. */
    public Indices side() {
        return side;
    }

    /** Returns the weight of the edges that cross. */
    public double weight() {
        return weight;
    }

    private static List<MinimumCut> search(
            Graph original, double[] weights, double limit, boolean onlyLighter, Budget budget) {
        if (weights.length != original.arcCount()
                || !Arrays.stream(weights).allMatch(w -> w >= 0)
                || Double.isInfinite(Arrays.stream(weights).sum())) {
            throw new IllegalArgumentException("each edge needs one finite weight, which is not negative");
        }
        List<MinimumCut> cuts = new ArrayList<>();
        double wanted = limit;
        double lightest = limit;
        Contraction graph = new Contraction(original, weights, budget);
        for (; graph.nodeCount() > 1; graph.mergeAttachedBy(lightest)) {
            for (int node = 0; node < graph.nodeCount(); node++) {
                double around = graph.weightAround(node);
                if (!graph.hasNewCut(node) || around >= wanted) continue;
                cuts.add(new MinimumCut(graph.members(node), around));
                lightest = Math.min(lightest, around);
                if (onlyLighter) wanted = lightest;
            }
        }
        return cuts;
    }
}
