package dev.farkas.integer.tree;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.oversight.Supervised;
import dev.farkas.integer.part.NodeSelection;
import dev.farkas.solve.Run;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * The open nodes of a search, handed out in the order that the user's {@link NodeSelection} asks for.
 *
 * @param <N> the search's nodes
 */
public final class NodeQueue<N extends QueuedNode> implements NodeSelection.Frontier {
    private final Supervised<NodeSelection> rule;
    private final DoubleSupplier cutoff;
    private final NodeHeap<N> byPriority = new NodeHeap<>(0, (a, b) -> compare(a.priority, b.priority, a, b));
    private final NodeHeap<N> byBound = new NodeHeap<>(1, (a, b) -> compare(a.bound, b.bound, a, b));

    /** The children of the last node that was split, the preferred one first. */
    private List<N> children = List.of();

    private long opened;
    private boolean depthFirst;

    public NodeQueue(Run run, DoubleSupplier cutoff) {
        rule = Supervised.of("the node selection", IntegerOptions.NODE_SELECTION, run);
        this.cutoff = cutoff;
    }

    /** Among equals, the newest node comes first. */
    private static int compare(double first, double second, QueuedNode a, QueuedNode b) {
        return first != second ? Double.compare(first, second) : Long.compare(b.number, a.number);
    }

    /** While this is on, new nodes come before all others, whatever the rule would say. */
    public void setDepthFirst(boolean on) {
        depthFirst = on;
    }

    /** Ranks and adds the children of a node. */
    public void addChildren(N preferred, N other) {
        other.number = ++opened;
        preferred.number = ++opened;
        children = List.of(preferred, other);
        for (N node : children) {
            node.priority = depthFirst ? -Double.MAX_VALUE : rule.get(part -> part.priority(node));
            if (Double.isNaN(node.priority)) throw rule.blame("gave a priority of NaN");
            insert(node);
        }
    }

    /** Adds a node that has been ranked before, here or on another thread. */
    public void insert(N node) {
        byPriority.add(node);
        byBound.add(node);
    }

    public void remove(N node) {
        byPriority.remove(node);
        byBound.remove(node);
    }

    /** Returns the node to take up next, and leaves it in the queue. */
    public N choose() {
        for (N child : children) {
            if (child.isQueued() && rule.get(part -> part.plunges(child, this))) return child;
        }
        children = List.of();
        return !depthFirst && rule.get(part -> part.takesBestBound(this)) ? byBound.first() : byPriority.first();
    }

    public N withLeastBound() {
        return byBound.first();
    }

    public List<N> toList() {
        return byBound.toList();
    }

    @Override
    public double bound() {
        return size() == 0 ? Double.POSITIVE_INFINITY : byBound.first().bound;
    }

    @Override
    public double cutoff() {
        return cutoff.getAsDouble();
    }

    @Override
    public int size() {
        return byBound.size();
    }
}
