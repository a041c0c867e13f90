package dev.farkas.integer.branching;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.BranchingRule;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.PseudoCosts;
import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.Option;
import java.util.Arrays;
import java.util.List;

/**
 * Achterberg, Koch and Martin's rule: strong branching on a variable until its pseudo-costs can be relied on. Where the
 * objective tells little, conflicts, inferences and cutoffs decide, as in Achterberg and Berthold's hybrid rule.
 */
public final class ReliabilityBranching implements BranchingRule {
    private static final Option<Long> THRESHOLD = Option.integer(
            "reliability.threshold", 4, 0, "the branches each way after which pseudo-costs are relied on");
    private static final Option<Long> LOOKAHEAD =
            Option.integer("reliability.lookahead", 8, 1, "the trials in a row without a better one that end a choice");

    /** Trials may take this many iterations, and this share of those of the rest of the search. */
    private static final long FREE_ITERATIONS = 20000;

    private static final double SHARE = 0.3;
    private static final long ITERATIONS_PER_TRIAL = 30;

    private long threshold;
    private long lookahead;
    private long firstIteration = -1;
    private long spent;

    @Override
    public String name() {
        return "reliability";
    }

    @Override
    public String description() {
        return "pseudo-costs, with strong branching on variables that have too little history";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(THRESHOLD, LOOKAHEAD);
    }

    @Override
    public void configure(Configuration configuration) {
        threshold = configuration.get(THRESHOLD);
        lookahead = configuration.get(LOOKAHEAD);
    }

    @Override
    public int choose(Node node) {
        long started = node.budget().iterations();
        if (firstIteration < 0) firstIteration = started;
        // Threads tell each other what their trials show, and start with that of the first nodes.
        long free = node.threadCount() == 1 ? FREE_ITERATIONS : FREE_ITERATIONS / (2L * node.threadCount());
        long allowance = (node.isSubproblem() ? 0 : free) + (long) (SHARE * (started - firstIteration - spent));
        long needed = spent > allowance ? 0 : node.isSubproblem() ? Math.min(threshold, 1) : threshold;
        int[] candidates = node.fractional();
        double[] scores = new double[candidates.length];
        Arrays.setAll(scores, k -> blend(node, candidates[k], Scores.predicted(node, candidates[k])));
        node.budget().charge(30L * candidates.length);
        int best = -1;
        IntList doubtful = new IntList();
        for (int k = 0; k < candidates.length; k++) {
            PseudoCosts costs = node.pseudoCosts();
            if (Math.min(costs.count(candidates[k], false), costs.count(candidates[k], true)) < needed) {
                doubtful.add(k);
            } else if (best < 0 || scores[k] > scores[best]) {
                best = k;
            }
        }
        if (candidates.length == 1) return candidates[0];
        if (!doubtful.isEmpty()) best = tryOut(node, candidates, scores, doubtful.toArray(), best);
        spent += node.budget().iterations() - started;
        return candidates[best];
    }

    /** Replaces predictions with trials, the most promising first, and returns the place of the best candidate. */
    private int tryOut(Node node, int[] candidates, double[] scores, int[] doubtful, int bestReliable) {
        int best = bestReliable;
        int sinceBetter = 0;
        try (Probe probe = node.probe()) {
            for (int k : Ordering.rising(doubtful, place -> -scores[place])) {
                scores[k] = blend(node, candidates[k], Scores.probed(node, probe, candidates[k], ITERATIONS_PER_TRIAL));
                if (node.isOutdated()) return k;
                if (best < 0 || scores[k] > scores[best]) {
                    best = k;
                    sinceBetter = 0;
                } else if (++sinceBetter >= lookahead) {
                    break;
                }
            }
        }
        return best;
    }

    private static double blend(Node node, int j, double gains) {
        PseudoCosts history = node.pseudoCosts();
        double conflicts = product(history.conflicts(j, false), history.conflicts(j, true));
        double inferences = product(history.inferences(j, false), history.inferences(j, true));
        double cutoffs = product(history.cutoffRate(j, false), history.cutoffRate(j, true));
        return squashed(gains) + 1e-2 * squashed(conflicts) + 1e-4 * (squashed(inferences) + squashed(cutoffs));
    }

    private static double product(double down, double up) {
        return Math.max(down, 1e-3) * Math.max(up, 1e-3);
    }

    private static double squashed(double score) {
        return 1 - 1 / (1 + score);
    }

    /** Going up fixes more in most models, and so leads to a leaf sooner. */
    @Override
    public boolean prefersUp(Node node, int variable) {
        return node.value(variable) - Math.floor(node.value(variable)) >= 0.3;
    }
}
