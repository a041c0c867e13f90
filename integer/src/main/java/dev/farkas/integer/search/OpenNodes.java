package dev.farkas.integer.search;

import dev.farkas.integer.tree.NodeQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The nodes that wait, with a count of their memory. Past one share of the heap the search turns to depth-first, which
 * opens few more; past another the solve ends.
 */
final class OpenNodes {
    private static final double CROWDED = 0.3;
    private static final double FULL = 0.6;
    /** A node with its share of its fork and ancestors, without a basis. */
    private static final int NODE_BYTES = 320;

    private static final int CHANGE_BYTES = 32;

    private final Job job;
    private final NodeQueue<TreeNode> queue;
    private final long heap;
    private long bytes;

    OpenNodes(Workspace space) {
        job = space.job;
        queue = new NodeQueue<>(job.run, space::cutoff);
        heap = Runtime.getRuntime().maxMemory() / job.shares;
    }

    void addChildren(TreeNode preferred, TreeNode other) {
        queue.addChildren(preferred, other);
        bytes += bytesOf(preferred) + bytesOf(other);
        long used = bytes + (long) NODE_BYTES * preferred.depth();
        if (used > FULL * heap) throw job.budget.stop("the open nodes have filled the heap");
        queue.setDepthFirst(used > CROWDED * heap && job.run.fallBack("depth-first search, to save memory"));
    }

    /** Adds a node that has its priority. */
    void insert(TreeNode node) {
        queue.insert(node);
        bytes += bytesOf(node);
    }

    /**
     * Gives up some of the nodes with the least bounds, for another thread. Of each so many it keeps all but the last.
     *
     * @param below only nodes with a bound below this go
     */
    List<TreeNode> giveAway(int most, int oneIn, double below) {
        List<TreeNode> kept = new ArrayList<>();
        List<TreeNode> given = new ArrayList<>();
        for (int k = 1; given.size() < most && bound() < below; k++) {
            TreeNode node = queue.withLeastBound();
            remove(node);
            if (k % oneIn == 0) {
                given.add(node.detached());
                Path.release(node);
            } else {
                kept.add(node);
            }
        }
        kept.forEach(this::insert);
        return given;
    }

    private static long bytesOf(TreeNode node) {
        TreeNode.Fork fork = Objects.requireNonNull(node.fork);
        return NODE_BYTES
                + (long) CHANGE_BYTES * fork.deductions.size()
                + (fork.basis == null ? 0 : 4L * fork.basis.size());
    }

    /** Removes and returns the node to take up next. */
    TreeNode next() {
        TreeNode chosen = queue.choose();
        remove(chosen);
        return chosen;
    }

    private void remove(TreeNode node) {
        queue.remove(node);
        bytes -= bytesOf(node);
    }

    /** Removes each node that a test accepts. */
    void removeIf(Predicate<TreeNode> closes) {
        for (TreeNode node : queue.toList()) {
            if (closes.test(node)) remove(node);
        }
    }

    double bound() {
        return queue.bound();
    }

    int size() {
        return queue.size();
    }
}
