package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.oversight.Supervised;
import dev.farkas.integer.part.BranchingRule;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits the present node in two where the branching rule says, and records in the history what came of it. */
final class Splitter {
    private final Workspace space;
    private final History history;
    private final Supervised<BranchingRule> rule;

    Splitter(Workspace space) {
        this.space = space;
        history = space.job.history;
        rule = Supervised.of("the branching rule", IntegerOptions.BRANCHING, space.job.run);
    }

    /** Returns the branch to take first, or null if the rule's probes have outdated the node's solution. */
    @Nullable
    Change choose() {
        int j = rule.get(part -> part.choose(space));
        space.closeProbe();
        if (space.isOutdated()) return null;
        if (Arrays.binarySearch(space.solution.fractional, j) < 0) {
            throw rule.blame("chose variable " + j + ", which is not fractional");
        }
        Change down = Change.atMost(j, Math.floor(space.value(j)));
        boolean up = rule.get(part -> part.prefersUp(space, j));
        space.closeProbe();
        return up ? down.opposite() : down;
    }

    /**
     * Returns a branch for a node that rounding keeps from being settled. If all integer variables are fixed there is
     * none: the one assignment that is left has then been tried on the user's own program.
     */
    @Nullable
    Change chooseInDoubt() {
        space.job.run.count("doubtful_nodes", 1);
        double[] point = new double[space.mip.variableCount()];
        int best = -1;
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(space.lower(j), Math.min(space.solved ? space.value(j) : 0, space.upper(j)));
            if (!space.mip.isInteger(j) || space.domain.isFixed(j)) continue;
            if (best < 0 || offWhole(j) > offWhole(best)) best = j;
        }
        if (best < 0) {
            space.job.incumbent.settle(space.mip.toUser(point));
            space.job.misled |= looksBetter(point);
            return null;
        }
        double whole = Math.rint(point[best]);
        return whole < space.upper(best) ? Change.atMost(best, whole) : Change.atLeast(best, whole);
    }

    private boolean looksBetter(double[] point) {
        return space.fateOf(space.mip.objective(point)) == Fate.OPEN
                && space.mip.rows().stream().allMatch(row -> row.violation(point) <= Numbers.FEASIBILITY);
    }

    private double offWhole(int j) {
        return space.solved ? Numbers.offWhole(space.value(j)) : 0;
    }

    TreeNode.Fork fork(TreeNode parent, Change branch, List<Change> deductions) {
        return space.solved
                ? new TreeNode.Fork(parent, deductions, space.objective(), space.value(branch.variable()))
                : new TreeNode.Fork(parent, deductions, Double.NaN, Double.NaN);
    }

    /** Returns the child of a branch, and then that of its opposite. */
    List<TreeNode> children(TreeNode.Fork fork, Change first) {
        double estimate = space.solved ? fork.objective : fork.parent.bound;
        for (int j : space.solved ? space.solution.fractional : new int[0]) {
            if (j == first.variable()) continue;
            double down = space.value(j) - Math.floor(space.value(j));
            estimate += Math.min(down * history.cost(j, false), (1 - down) * history.cost(j, true));
        }
        return List.of(child(fork, first, estimate), child(fork, first.opposite(), estimate));
    }

    private TreeNode child(TreeNode.Fork fork, Change branch, double estimateOfOthers) {
        double proved = space.childBounds.getOrDefault(branch.side(), Double.NEGATIVE_INFINITY);
        TreeNode child = new TreeNode(fork, branch, Math.max(fork.parent.bound, space.cutoff.roundUp(proved)));
        double own =
                space.solved ? branch.distanceFrom(fork.value) * history.cost(branch.variable(), branch.isUp()) : 0;
        child.estimate = Math.max(child.bound, estimateOfOthers + own);
        return child;
    }

    /** Records what the first solve of a node shows about its branch, if that is on one variable. */
    void learnFrom(TreeNode node, Fate fate) {
        if (node.fork == null || node.branch == null || node.orbit != null) return;
        int j = node.branch.variable();
        boolean up = node.branch.isUp();
        history.recordOutcome(j, up, fate == Fate.EMPTY || fate == Fate.INFEASIBLE || fate == Fate.CUT_OFF);
        if (space.solved || fate == Fate.CUT_OFF) {
            history.recordGain(
                    j, up, node.branch.distanceFrom(node.fork.value), space.objective() - node.fork.objective);
        }
    }

    void book() {
        rule.bookTime(space.job.run, "branching");
    }
}
