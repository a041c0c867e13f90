package dev.farkas.graph.mincost;

import dev.farkas.graph.ArcView;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.network.Graph;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Budget;

/**
 * The arcs and the potentials that price them. An arc at its capacity is stored turned round, with its cost negated,
 * and a tree arc has a reduced cost of zero. So an arc is eligible just if its reduced cost is negative, and pricing
 * needs no state.
 */
final class PricedArcs implements ArcView {
    final Arithmetic math;
    final int[] from;
    final int[] to;
    final long[] cost;
    final boolean[] turned;

    /** One for each node and one for the root. */
    final long[] potential;

    private final int[] original;
    private final Budget budget;

    PricedArcs(Graph graph, RealVector costs, Budget budget) {
        this.budget = budget;
        int count = graph.arcCount();
        // An artificial arc costs up to the sum of all costs; a potential is within twice that.
        math = new Arithmetic(8.0 * (count + 1), budget, costs);
        from = new int[count];
        to = new int[count];
        cost = math.newArray(count);
        turned = new boolean[count];
        potential = math.newArray(graph.nodeCount() + 1);
        original = new int[count];
        // Files list a node's arcs together. Dealt into piles, they give each block a wider choice.
        int piles = Math.max(3, count / Math.max(1, graph.nodeCount()));
        int arc = 0;
        for (int pile = 0; pile < piles; pile++) {
            for (int given = pile; given < count; given += piles, arc++) {
                original[arc] = given;
                from[arc] = graph.tail(given);
                to[arc] = graph.head(given);
                cost[arc] = math.of(costs, given);
            }
        }
    }

    long reducedCost(int arc) {
        return math.add(cost[arc], math.subtract(potential[to[arc]], potential[from[arc]]));
    }

    void turn(int arc) {
        int tail = from[arc];
        from[arc] = to[arc];
        to[arc] = tail;
        cost[arc] = -cost[arc];
        turned[arc] = !turned[arc];
    }

    @Override
    public int arcCount() {
        return from.length;
    }

    @Override
    public int original(int arc) {
        return original[arc];
    }

    @Override
    public boolean isEligible(int arc) {
        budget.checkpoint(1);
        return reducedCost(arc) < 0;
    }

    @Override
    public double gain(int arc) {
        return isEligible(arc) ? Math.max(Double.MIN_VALUE, math.approximate(-reducedCost(arc))) : 0;
    }

    @Override
    public int firstEligible(int start, int end) {
        int arc = start;
        while (arc < end && reducedCost(arc) >= 0) arc++;
        budget.checkpoint(arc - start);
        return arc < end ? arc : NONE;
    }

    @Override
    public int bestEligible(int start, int end) {
        int best = NONE;
        long least = 0;
        for (int arc = start; arc < end; arc++) {
            long reduced = reducedCost(arc);
            if (math.less(reduced, least)) {
                least = reduced;
                best = arc;
            }
        }
        budget.checkpoint(Math.max(0, end - start));
        return best;
    }
}
