package dev.farkas.integer.heuristics;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Heuristic;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Probe;
import java.util.Arrays;

/**
 * Fixes the integer variables on which the relaxation agrees with some guide, and searches the rest as a sub-problem.
 * It dives on until enough are fixed. If a sub-problem turns out barren, the next leaves free more of those with the
 * smallest reduced costs; if one is too hard, fewer.
 */
abstract class Neighbourhood implements Heuristic {
    private static final double LEAST_FIXED = 0.5;
    private static final int MOST_DIVING_ROUNDS = 20;
    private static final long MOST_NODES = 500;
    private static final long LEAST_WORK = 5_000_000;

    /** The share of the agreeing variables that stay free. */
    private double released;

    abstract boolean canRun(Node node);

    /** Returns the whole number at which to fix a variable that has a value in the relaxation. */
    abstract double target(Node node, int variable, double value);

    @Override
    public final void run(Node node) {
        if (!canRun(node) || !(node.objective() <= node.cutoff())) return;
        long allowance =
                LEAST_WORK + Math.min(node.budget().work() / 2, 1000 * LEAST_WORK) / (node.depth() == 0 ? 1 : 5);
        double cutoff = node.cutoff();
        if (!search(node, node.budget().work() + allowance)) {
            released /= 2;
        } else if (node.cutoff() == cutoff) {
            released = Math.min(2 * released + 0.03, 0.5);
        }
    }

    /** Returns false if the sub-problem was too hard. */
    private boolean search(Node node, long end) {
        int[] integers = Ordering.rising(
                Steps.freeIntegers(node),
                j -> -(Math.abs(node.reducedCost(j)) + 1e-6)
                        * (1 + node.random().nextDouble()));
        int[] fixable = Arrays.copyOf(integers, (int) Math.ceil(integers.length * (1 - released)));
        try (Probe probe = node.probe()) {
            if (probe.solve(1000) != Probe.Outcome.SOLVED) return true;
            for (int round = 0; ; round++) {
                for (int j : fixable) {
                    double target = target(node, j, probe.value(j));
                    boolean agrees = Math.abs(probe.value(j) - target) <= Numbers.INTEGRALITY;
                    if (agrees && probe.lower(j) < probe.upper(j)) Steps.tryTo(probe, j, target, target);
                }
                long fixed = Arrays.stream(integers)
                        .filter(j -> probe.lower(j) == probe.upper(j))
                        .count();
                if (fixed >= LEAST_FIXED * (1 - released) * integers.length) break;
                if (round == MOST_DIVING_ROUNDS || !diveOn(node, probe)) return true;
            }
            return probe.solveSubproblem(
                    MOST_NODES, Math.max(end - node.budget().work(), 0));
        }
    }

    /** Fixes the tenth of the disagreeing variables that are nearest to their targets, and solves again. */
    private boolean diveOn(Node node, Probe probe) {
        int[] nearest = Ordering.rising(
                Steps.freeIntegers(node), j -> Math.abs(probe.value(j) - target(node, j, probe.value(j))));
        for (int k = 0; k < nearest.length / 10 + 1 && k < nearest.length; k++) {
            double target = target(node, nearest[k], probe.value(nearest[k]));
            Steps.tryTo(probe, nearest[k], target, target);
        }
        return probe.solve(1000) == Probe.Outcome.SOLVED;
    }
}
