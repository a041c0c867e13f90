package dev.farkas.graph.structure;

import static dev.farkas.graph.structure.Adjacency.NONE;

/** A d-ary heap of nodes, least key first, in which a node's key can change. */
public final class NodeHeap {
    private final Arithmetic math;
    private final int shift;
    private final int[] nodes;
    private final long[] keys;
    private final int[] place;
    private int size;

    /** Creates an empty heap in which an entry has up to so many children, rounded down to a power of two from 4. */
    public NodeHeap(int nodeCount, int arity, Arithmetic math) {
        this.math = math;
        shift = 31 - Integer.numberOfLeadingZeros(Math.max(4, arity));
        nodes = new int[nodeCount];
        keys = math.newArray(nodeCount);
        place = Adjacency.nones(nodeCount);
    }

    /** Tells whether it holds no node. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Returns the least key, or infinity. */
    public long leastKey() {
        return size == 0 ? Arithmetic.INFINITY : keys[0];
    }

    /** Puts a node in, or gives it another key. */
    public void set(int node, long key) {
        int at = place[node];
        if (at == NONE) {
            rise(size++, node, key);
        } else if (math.less(key, keys[at])) {
            rise(at, node, key);
        } else {
            sink(at, node, key);
        }
    }

    /** Takes out a node of least key. */
    public int pop() {
        int node = nodes[0];
        remove(node);
        return node;
    }

    /** Takes a node out, if it is in. */
    public void remove(int node) {
        int at = place[node];
        if (at == NONE) return;
        place[node] = NONE;
        if (at == --size) return;
        if (math.less(keys[size], keys[at])) {
            rise(at, nodes[size], keys[size]);
        } else {
            sink(at, nodes[size], keys[size]);
        }
    }

    /** Takes all nodes out. */
    public void clear() {
        while (size > 0) place[nodes[--size]] = NONE;
    }

    private void rise(int from, int node, long key) {
        int at = from;
        while (at > 0) {
            int parent = (at - 1) >> shift;
            if (!math.less(key, keys[parent])) break;
            put(at, nodes[parent], keys[parent]);
            at = parent;
        }
        put(at, node, key);
    }

    private void sink(int from, int node, long key) {
        int at = from;
        int lastParent = (size - 2) >> shift;
        while (at <= lastParent) {
            int least = (at << shift) + 1;
            int end = Math.min(size, least + (1 << shift));
            long leastKey = keys[least];
            for (int child = least + 1; child < end; child++) {
                if (math.less(keys[child], leastKey)) {
                    least = child;
                    leastKey = keys[child];
                }
            }
            if (!math.less(leastKey, key)) break;
            put(at, nodes[least], leastKey);
            at = least;
        }
        put(at, node, key);
    }

    private void put(int at, int node, long key) {
        nodes[at] = node;
        keys[at] = key;
        place[node] = at;
    }
}
