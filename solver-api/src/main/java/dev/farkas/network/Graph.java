package dev.farkas.network;

import dev.farkas.digest.Digest;
import dev.farkas.number.RealVector;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Immutable nodes and arcs, each numbered from 0. Parallel arcs, loops and isolated nodes are allowed. A problem says
 * whether an arc has a direction, and brings the numbers on it.
 */
public final class Graph {
    private final int nodeCount;
    private final int[] tails;
    private final int[] heads;
    private final @Nullable List<String> names;

    private Graph(int nodeCount, int[] tails, int[] heads, @Nullable List<String> names) {
        this.nodeCount = nodeCount;
        this.tails = tails;
        this.heads = heads;
        this.names = names;
    }

    /** Returns a builder of a graph with so many nodes. */
    public static Builder builder(int nodeCount) {
        if (nodeCount < 0) throw new IllegalArgumentException("a graph cannot have " + nodeCount + " nodes");
        return new Builder(nodeCount);
    }

    /** Returns a copy whose nodes have these names in answers, faults, traces and pictures. */
    public Graph withNames(List<String> names) {
        if (names.size() != nodeCount) throw new IllegalArgumentException("each node needs one name");
        return new Graph(nodeCount, tails, heads, List.copyOf(names));
    }

    /** Returns the number of nodes. */
    public int nodeCount() {
        return nodeCount;
    }

    /** Returns the number of arcs. */
    public int arcCount() {
        return tails.length;
    }

    /** Returns the node that an arc leaves. */
    public int tail(int arc) {
        return tails[arc];
    }

    /** Returns the node that an arc enters. */
    public int head(int arc) {
        return heads[arc];
    }

    /** Returns the end of an arc that is not the given one. */
    public int opposite(int arc, int end) {
        return tails[arc] == end ? heads[arc] : tails[arc];
    }

    /** Returns a node's name: unless names were given, its number counted from 1, as files count. */
    public String name(int node) {
        return names == null ? Integer.toString(node + 1) : names.get(node);
    }

    static int node(int node, int nodeCount) {
        if (node >= 0 && node < nodeCount) return node;
        throw new IllegalArgumentException("there is no node " + node + "; the " + nodeCount + " nodes count from 0");
    }

    /** Starts the digest of a problem on this graph. */
    Digest digest() {
        Digest digest = new Digest().add(nodeCount).add(arcCount());
        for (int arc = 0; arc < arcCount(); arc++) digest.add(tails[arc]).add(heads[arc]);
        return digest;
    }

    /** Refuses numbers that are not one for each arc, or not finite. */
    RealVector finiteByArc(RealVector values, String what) {
        if (values.size() != arcCount()) throw new IllegalArgumentException("each arc needs one " + what);
        for (int arc = 0; arc < values.size(); arc++) {
            if (!Double.isFinite(values.get(arc))) throw new IllegalArgumentException("a " + what + " must be finite");
        }
        return values;
    }

    @Override
    public String toString() {
        return nodeCount + " nodes and " + arcCount() + " arcs";
    }

    /** A growing list of arcs that becomes a {@link Graph}. */
    public static final class Builder {
        private final int nodeCount;
        private int[] tails = new int[8];
        private int[] heads = new int[8];
        private int size;

        private Builder(int nodeCount) {
            this.nodeCount = nodeCount;
        }

        /** Appends an arc. */
        public Builder add(int tail, int head) {
            if (size == tails.length) {
                tails = Arrays.copyOf(tails, size + size / 2);
                heads = Arrays.copyOf(heads, tails.length);
            }
            tails[size] = node(tail, nodeCount);
            heads[size] = node(head, nodeCount);
            size++;
            return this;
        }

        /** Returns the graph so far; the builder can go on. */
        public Graph build() {
            return new Graph(nodeCount, Arrays.copyOf(tails, size), Arrays.copyOf(heads, size), null);
        }
    }
}
