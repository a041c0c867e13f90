package dev.farkas.integer.tree;

import dev.farkas.integer.part.OpenNode;

/** What a {@link NodeQueue} needs of a node. Its bound and priority must not change while it is in one. */
public abstract class QueuedNode implements OpenNode {
    public double bound;
    public double estimate;

    double priority;
    /** Rises in the order in which nodes are opened. */
    long number;
    /** Its places in the queue's two heaps, or -1. */
    final int[] place = {-1, -1};

    private final int depth;

    protected QueuedNode(int depth, double bound) {
        this.depth = depth;
        this.bound = bound;
        estimate = bound;
    }

    /** Takes over the rank of a node that this is a copy of. */
    protected final void rankLike(QueuedNode original) {
        estimate = original.estimate;
        priority = original.priority;
        number = original.number;
    }

    final boolean isQueued() {
        return place[0] >= 0;
    }

    @Override
    public final int depth() {
        return depth;
    }

    @Override
    public final double bound() {
        return bound;
    }

    @Override
    public final double estimate() {
        return estimate;
    }
}
