package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.oversight.Supervised;
import dev.farkas.integer.part.NodeSelection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The nodes that wait, by the rule's priority and by bound.
 *
 * <p>It also keeps count of their memory. Past one share of the heap it turns to depth-first search, which opens few
 * more; past another it ends the solve.
 */
final class OpenNodes implements NodeSelection.Frontier {
    private static final double CROWDED = 0.3;
    private static final double FULL = 0.6;
    /** A node with its share of its fork and ancestors, without a basis. */
    private static final int NODE_BYTES = 320;

    private static final int CHANGE_BYTES = 32;

    private final Workspace space;
    private final Supervised<NodeSelection> rule;
    private final NodeHeap byPriority = new NodeHeap(0, (a, b) -> compare(a.priority, b.priority, a, b));
    private final NodeHeap byBound = new NodeHeap(1, (a, b) -> compare(a.bound, b.bound, a, b));
    private final long heap;
    /** The children of the last node that was split, the preferred one first. */
    private List<TreeNode> children = List.of();

    private long bytes;
    private boolean crowded;

    OpenNodes(Workspace space) {
        this.space = space;
        heap = Runtime.getRuntime().maxMemory() / space.job.shares;
        NodeSelection part = space.job.run.configuration().create(IntegerOptions.NODE_SELECTION);
        rule = new Supervised<>("the node selection", part, space.job.budget);
    }

    private static int compare(double first, double second, TreeNode a, TreeNode b) {
        return first != second ? Double.compare(first, second) : Long.compare(b.number, a.number);
    }

    /** Adds the children of a node, the preferred one first. */
    void add(List<TreeNode> pair) {
        for (TreeNode node : pair) {
            node.priority = crowded ? -Double.MAX_VALUE : rule.get(part -> part.priority(node));
            if (Double.isNaN(node.priority)) throw rule.blame("gave a priority of NaN");
            insert(node);
        }
        children = pair;
        long used = bytes + (long) NODE_BYTES * pair.get(0).depth();
        if (used > FULL * heap) throw space.job.budget.stop("the open nodes have filled the heap");
        crowded = used > CROWDED * heap && space.job.run.fallBack("depth-first search, to save memory");
    }

    /** Adds a node that has its priority. */
    void insert(TreeNode node) {
        byPriority.add(node);
        byBound.add(node);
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
            TreeNode node = byBound.first();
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
        TreeNode chosen = null;
        for (TreeNode child : children) {
            if (chosen == null && child.isOpen() && rule.get(part -> part.plunges(child, this))) chosen = child;
        }
        if (chosen == null) {
            children = List.of();
            chosen = !crowded && rule.get(part -> part.takesBestBound(this)) ? byBound.first() : byPriority.first();
        }
        remove(chosen);
        return chosen;
    }

    private void remove(TreeNode node) {
        byPriority.remove(node);
        byBound.remove(node);
        bytes -= bytesOf(node);
    }

    /** Removes each node that a test accepts. */
    void removeIf(Predicate<TreeNode> closes) {
        for (TreeNode node : byBound.toList()) {
            if (closes.test(node)) remove(node);
        }
    }

    @Override
    public double bound() {
        return size() == 0 ? Double.POSITIVE_INFINITY : byBound.first().bound;
    }

    @Override
    public double cutoff() {
        return space.cutoff();
    }

    @Override
    public int size() {
        return byBound.size();
    }
}
