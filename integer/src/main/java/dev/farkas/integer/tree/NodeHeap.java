package dev.farkas.integer.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A binary heap of nodes from which any one can be removed, since each knows its place. */
final class NodeHeap<N extends QueuedNode> {
    private final List<N> nodes = new ArrayList<>();
    private final int slot;
    private final Comparator<N> order;

    /** The slot says which of a node's places is this heap's. */
    NodeHeap(int slot, Comparator<N> order) {
        this.slot = slot;
        this.order = order;
    }

    int size() {
        return nodes.size();
    }

    N first() {
        return nodes.get(0);
    }

    List<N> toList() {
        return List.copyOf(nodes);
    }

    void add(N node) {
        nodes.add(node);
        settle(node, nodes.size() - 1);
    }

    void remove(N node) {
        int hole = node.place[slot];
        N last = nodes.remove(nodes.size() - 1);
        if (hole < nodes.size()) settle(last, hole);
        node.place[slot] = -1;
    }

    private void settle(N node, int start) {
        int hole = start;
        while (hole > 0 && order.compare(node, nodes.get((hole - 1) / 2)) < 0) {
            put(nodes.get((hole - 1) / 2), hole);
            hole = (hole - 1) / 2;
        }
        for (int child = 2 * hole + 1; child < nodes.size(); child = 2 * hole + 1) {
            if (child + 1 < nodes.size() && order.compare(nodes.get(child + 1), nodes.get(child)) < 0) child++;
            if (order.compare(node, nodes.get(child)) <= 0) break;
            put(nodes.get(child), hole);
            hole = child;
        }
        put(node, hole);
    }

    private void put(N node, int place) {
        nodes.set(place, node);
        node.place[slot] = place;
    }
}
