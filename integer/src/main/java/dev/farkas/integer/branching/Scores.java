package dev.farkas.integer.branching;

import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.PseudoCosts;
import java.util.function.IntToDoubleFunction;

/** How good a branch looks. Both children should raise the bound, so their gains are multiplied. */
final class Scores {
    /** A gain counts as at least this share of the mean, so that a zero does not hide the other child's. */
    private static final double LEAST_GAIN = 1e-6;

    private Scores() {}

    /** Returns the first candidate with the highest score. */
    static int best(int[] candidates, IntToDoubleFunction score) {
        int best = candidates[0];
        double highest = Double.NEGATIVE_INFINITY;
        for (int candidate : candidates) {
            double value = score.applyAsDouble(candidate);
            if (value > highest) {
                highest = value;
                best = candidate;
            }
        }
        return best;
    }

    /** Returns the product of two gains, each relative to the mean pseudo-cost. */
    static double ofGains(Node node, double down, double up) {
        double mean = Math.max(node.pseudoCosts().meanCost(), 1e-9);
        return Math.max(down / mean, LEAST_GAIN) * Math.max(up / mean, LEAST_GAIN);
    }

    /** Returns the score of the gains that the pseudo-costs predict. */
    static double predicted(Node node, int j) {
        double down = node.value(j) - Math.floor(node.value(j));
        PseudoCosts costs = node.pseudoCosts();
        return ofGains(node, down * costs.cost(j, false), (1 - down) * costs.cost(j, true));
    }

    /** Solves both children within a number of iterations, and returns the score of their gains. */
    static double probed(Node node, Probe probe, int j, long iterations) {
        double floor = Math.floor(node.value(j));
        double up = gain(node, probe, j, floor + 1, Double.POSITIVE_INFINITY, iterations);
        if (node.isOutdated()) return 0;
        return ofGains(node, gain(node, probe, j, Double.NEGATIVE_INFINITY, floor, iterations), up);
    }

    private static double gain(Node node, Probe probe, int j, double lower, double upper, long iterations) {
        probe.restrict(j, lower, upper);
        probe.solve(iterations);
        probe.undo();
        return probe.objective() - node.objective();
    }
}
