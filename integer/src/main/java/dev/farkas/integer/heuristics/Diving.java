package dev.farkas.integer.heuristics;

import dev.farkas.integer.part.Heuristic;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.PseudoCosts;

/** Rounds one variable after another, solving the relaxation each time. Several rules take turns in choosing. */
public final class Diving implements Heuristic {
    private static final int DIVES_AT_ROOT = 2;
    private static final long LEAST_ITERATIONS = 1000;

    /** Each rule gives a price to rounding a variable one way; the lowest price is taken. */
    private enum Rule {
        /** The rise of the objective per row that the variable is in, which suits set partitioning. */
        VECTOR_LENGTH,
        /** Towards the incumbent. */
        GUIDED,
        /** The way that fewer rows can object to. */
        COEFFICIENT,
        PSEUDO_COST,
        FRACTIONAL
    }

    private int turn;

    @Override
    public String name() {
        return "diving";
    }

    @Override
    public String description() {
        return "rounds one variable after another, and solves the relaxation again each time";
    }

    /** One early dive, since a point tells how much the cuts are worth and lets reduced costs fix variables. */
    @Override
    public void betweenCuts(Node node) {
        if (turn == 0 && !node.hasIncumbent()) dive(node, 1);
    }

    @Override
    public void run(Node node) {
        dive(node, node.depth() == 0 && !node.isSubproblem() ? DIVES_AT_ROOT : 1);
    }

    private void dive(Node node, int dives) {
        long allowance = LEAST_ITERATIONS + Math.min(node.budget().iterations() / 2, 10L * node.rowCount());
        for (int dive = 0; dive < dives && node.objective() <= node.cutoff(); dive++) {
            Rule rule = Rule.values()[turn++ % Rule.values().length];
            dive(node, rule == Rule.GUIDED && !node.hasIncumbent() ? Rule.FRACTIONAL : rule, allowance);
        }
    }

    private static void dive(Node node, Rule rule, long allowance) {
        long end = node.budget().iterations() + allowance;
        try (Probe probe = node.probe()) {
            boolean solved = probe.solve(allowance) == Probe.Outcome.SOLVED;
            while (solved && node.budget().iterations() < end) {
                int best = -1;
                boolean bestUp = false;
                double lowest = Double.POSITIVE_INFINITY;
                for (int j : probe.fractional()) {
                    double fraction = probe.value(j) - Math.floor(probe.value(j));
                    boolean up = roundsUp(node, rule, j, probe.value(j), fraction);
                    double price = price(node, rule, j, up, up ? 1 - fraction : fraction);
                    if (best < 0 || price < lowest) {
                        lowest = price;
                        best = j;
                        bestUp = up;
                    }
                }
                solved = best >= 0
                        && Steps.roundAndSolve(
                                probe, best, bestUp, end - node.budget().iterations());
            }
        }
    }

    private static boolean roundsUp(Node node, Rule rule, int j, double value, double fraction) {
        Model model = node.model();
        int fewerLocksUp = model.locks(j, false) - model.locks(j, true);
        return switch (rule) {
            case VECTOR_LENGTH -> model.cost(j) >= 0;
            case GUIDED -> node.incumbentValue(j) > value;
            case COEFFICIENT -> fewerLocksUp == 0 ? fraction >= 0.5 : fewerLocksUp > 0;
            case PSEUDO_COST -> fraction > 0.7 || (fraction >= 0.3 && value >= node.value(j));
            case FRACTIONAL -> fraction >= 0.5;
        };
    }

    private static double price(Node node, Rule rule, int j, boolean up, double distance) {
        Model model = node.model();
        PseudoCosts costs = node.pseudoCosts();
        return switch (rule) {
            case VECTOR_LENGTH ->
                distance * (Math.abs(model.cost(j)) + 1e-6) / (model.column(j).size() + 1);
            case COEFFICIENT -> model.locks(j, up) + distance;
            case PSEUDO_COST ->
                Math.sqrt(distance) * (1 + costs.cost(j, up)) / (1 + costs.cost(j, !up)) * (up ? 1 : 10);
            case GUIDED, FRACTIONAL -> distance + (up ? 0 : 0.2); // a step down seldom decides anything
        };
    }
}
