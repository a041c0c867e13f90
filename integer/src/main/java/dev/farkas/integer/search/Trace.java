package dev.farkas.integer.search;

import dev.farkas.simplex.oversight.StepText;
import org.jspecify.annotations.Nullable;

/** Describes the tree to the listener, a line for each node, indented by depth. */
final class Trace {
    private static final int MOST_INDENT = 30;

    private final Workspace space;
    private final Job job;
    private final boolean on;

    Trace(Workspace space) {
        this.space = space;
        job = space.job;
        on = job.isTop() && job.run.isTracing();
    }

    /** Describes a node that has been taken up, and the branch that it is split by, if any. */
    void node(TreeNode node, Fate fate, @Nullable Change branch) {
        if (!on) return;
        String outcome = fate.words;
        if (branch != null) {
            int j = branch.variable();
            String value = space.solved ? " = " + StepText.number(space.value(j)) : "";
            outcome = (fate == Fate.OPEN ? "" : outcome + "; ") + "branch on " + space.mip.name(j) + value;
        }
        line(node, "node " + job.nodes, fate == Fate.EMPTY || fate == Fate.INFEASIBLE ? "" : bound(node), outcome);
    }

    /** Describes a node that is closed while it waits. */
    void unsolved(TreeNode node, Fate fate) {
        if (on) line(node, "waiting node", bound(node), fate.words);
    }

    void restart(double fixedShare) {
        if (on) job.run.trace("restart, with " + Math.round(100 * fixedShare) + "% of the integer variables fixed");
    }

    private String bound(TreeNode node) {
        return "bound " + StepText.number(job.toUser(node.bound)) + ", ";
    }

    private void line(TreeNode node, String title, String bound, String outcome) {
        Change branch = node.branch;
        String origin = branch == null
                ? "root"
                : space.mip.name(branch.variable())
                        + (node.orbit == null ? "" : " and " + (node.orbit.length - 1) + " like it")
                        + (branch.isUp() ? " >= " : " <= ")
                        + StepText.number(branch.isUp() ? branch.value() : 0 - branch.value());
        job.run.trace(
                "  ".repeat(Math.min(node.depth(), MOST_INDENT)) + title + " (" + origin + "): " + bound + outcome);
    }
}
