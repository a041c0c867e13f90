package dev.farkas.integer.heuristics;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Heuristic;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Probe;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Fischetti, Glover and Lodi's pump: round the point, find the point of the relaxation that is nearest to that, and
 * repeat. A fading share of the true objective keeps it from drifting, and random flips from cycling.
 */
public final class FeasibilityPump implements Heuristic {
    private static final int MOST_ROUNDS = 50;
    private static final double FADING = 0.8;

    @Override
    public String name() {
        return "feasibility-pump";
    }

    @Override
    public String description() {
        return "alternates rounding and projecting on the relaxation, as long as no point is known";
    }

    @Override
    public void run(Node node) {
        if (node.hasIncumbent() || node.isSubproblem()) return;
        int[] integers = Steps.freeIntegers(node);
        double[] point = node.point();
        Set<Integer> seen = new HashSet<>();
        long end = node.budget().iterations() + 2000 + Math.min(node.budget().iterations(), 10L * node.rowCount());
        try (Probe probe = node.probe()) {
            double share = 1;
            for (int round = 0; round < MOST_ROUNDS && !node.hasIncumbent(); round++) {
                double[] target = round(node, probe, integers, point, 0);
                if (!seen.add(Arrays.hashCode(target))) target = round(node, probe, integers, point, 0.6);
                share *= FADING;
                probe.setCosts(distanceCosts(node, integers, point, target, share));
                long left = end - node.budget().iterations();
                if (left <= 0 || probe.solve(left) != Probe.Outcome.SOLVED) return;
                Arrays.setAll(point, probe::value);
            }
        }
    }

    /** Rounds with some noise, within what propagation leaves for as long as it finds no contradiction. */
    private static double[] round(Node node, Probe probe, int[] integers, double[] point, double noise) {
        double[] target = new double[point.length];
        int steps = 0;
        for (int j : Ordering.rising(integers, j -> -Math.min(point[j] - node.lower(j), 1))) {
            double rounded =
                    Math.rint(point[j] + (noise + 0.1) * (2 * node.random().nextDouble() - 1) * shake(point[j]));
            target[j] = Math.max(probe.lower(j), Math.min(rounded, probe.upper(j)));
            if (probe.lower(j) < probe.upper(j) && Steps.tryTo(probe, j, target[j], target[j])) steps++;
        }
        for (; steps > 0; steps--) probe.undo();
        return target;
    }

    private static double shake(double value) {
        return Numbers.isFractional(value) ? 1 : 0.73;
    }

    private static double[] distanceCosts(Node node, int[] integers, double[] point, double[] target, double share) {
        double[] costs = new double[point.length];
        Arrays.setAll(costs, node.model()::cost);
        double norm = Math.sqrt(Arrays.stream(costs).map(cost -> cost * cost).sum());
        double scale = norm == 0 ? 0 : share * Math.sqrt(integers.length) / norm;
        for (int j = 0; j < costs.length; j++) costs[j] *= scale;
        for (int j : integers) {
            double pull = target[j] == node.lower(j)
                    ? 1
                    : target[j] == node.upper(j) ? -1 : Math.signum(point[j] - target[j]);
            if (Double.isFinite(pull > 0 ? node.lower(j) : node.upper(j))) costs[j] += (1 - share) * pull;
        }
        return costs;
    }
}
