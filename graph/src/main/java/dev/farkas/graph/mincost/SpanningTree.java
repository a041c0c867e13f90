package dev.farkas.graph.mincost;

import dev.farkas.graph.structure.Adjacency;

/**
 * The shape of a rooted tree. Its nodes form a ring in preorder, so a subtree is the stretch from its top to the top's
 * {@code last}, and moving one takes time only for the paths that change.
 */
final class SpanningTree {
    final int root;
    final int[] parent;
    final int[] size;
    final int[] next;
    private final int[] previous;
    private final int[] last;

    /** Creates a star of so many leaves, whose root has the next number. */
    SpanningTree(int leaves) {
        root = leaves;
        parent = new int[leaves + 1];
        size = new int[leaves + 1];
        next = new int[leaves + 1];
        previous = new int[leaves + 1];
        last = new int[leaves + 1];
        for (int node = 0; node < leaves; node++) {
            parent[node] = root;
            size[node] = 1;
            last[node] = node;
            link(node, node + 1);
        }
        link(root, 0);
        parent[root] = Adjacency.NONE;
        size[root] = leaves + 1;
        last[root] = previous[root];
    }

    /**
     * Cuts off the subtree of a node, and hangs it by another of its nodes under a new parent.
     *
     * @param apex the lowest node above both the old place and the new
     */
    void move(int top, int newTop, int newParent, int apex) {
        int count = size[top];
        int oldLast = last[top];
        int before = previous[top];
        for (int node = parent[top]; node != apex; node = parent[node]) size[node] -= count;
        for (int node = parent[top]; node != Adjacency.NONE && last[node] == oldLast; node = parent[node]) {
            last[node] = before;
        }
        link(before, next[oldLast]);

        int end = reroot(top, newTop, newParent);
        link(end, next[newParent]);
        link(newParent, newTop);
        for (int node = newParent; node != apex; node = parent[node]) size[node] += count;
        for (int node = newParent; node != Adjacency.NONE && last[node] == newParent; node = parent[node]) {
            last[node] = end;
        }
    }

    /**
     * Turns round the stem from the new top to the old, and returns the last node in the new order. Each node of the
     * stem follows its former child's stretch, with what came before that stretch and then what came after it.
     */
    private int reroot(int top, int newTop, int newParent) {
        int count = size[top];
        int end = last[newTop];
        int childLast = end;
        int beforeChild = previous[newTop];
        int afterChild = next[end];
        int childSize = size[newTop];
        int node = parent[newTop];
        for (int child = newTop; child != top; ) {
            int beforeNode = previous[node];
            link(end, node);
            end = beforeChild;
            if (last[node] != childLast) {
                link(end, afterChild);
                end = last[node];
                childLast = end;
                afterChild = next[end];
            }
            beforeChild = beforeNode;
            int nodeSize = size[node];
            size[node] = count - childSize;
            childSize = nodeSize;
            int above = parent[node];
            parent[node] = child;
            child = node;
            node = above;
        }
        parent[newTop] = newParent;
        size[newTop] = count;
        for (int stem = top; stem != newParent; stem = parent[stem]) last[stem] = end;
        return end;
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }
}
