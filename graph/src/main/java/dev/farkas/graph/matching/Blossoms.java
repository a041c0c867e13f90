package dev.farkas.graph.matching;

import static dev.farkas.graph.structure.Adjacency.NONE;

import dev.farkas.graph.structure.Adjacency;
import dev.farkas.graph.structure.Arithmetic;
import dev.farkas.network.Indices;
import dev.farkas.network.MatchingCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The nested blossoms of the weighted method, with all duals. The nodes are the first blossoms, each by itself.
 *
 * <p>An outermost blossom is known by its <em>leader</em>, which is the leader of its largest child. So shrinking and
 * opening touch only the nodes of the smaller children.
 *
 * <p>Duals move with a clock, and nothing is updated as it runs. An outermost blossom has <em>drifted</em> by
 * {@code offset + rate × time}. The potential of a node in it is {@code rest + drift}, and half its own dual is
 * {@code share - drift}. For an inner blossom, the share alone is half its dual.
 */
final class Blossoms {
    /** The rates of the three labels. */
    static final byte EVEN = -1;

    static final byte OUTSIDE = 0;
    static final byte ODD = 1;

    /** By node. */
    final int[] leader;

    final long[] rest;

    /** By leader. */
    final byte[] rate;

    final long[] offset;

    /** The nodes of each blossom are one stretch of this list. */
    final int[] nextNode;

    private final Arithmetic math;
    private final Budget budget;
    private final int nodeCount;
    private final int[] outermost;

    /** By blossom. */
    private final int[] first;

    private final int[] last;
    private final int[] size;
    private final int[] leaderOf;
    private final long[] share;

    /** By blossom: its children in the order of their cycle, and the way from each to the next. */
    private final int[][] children;

    private final int[][] ways;
    private final int[] unused;
    private int unusedCount;

    Blossoms(int nodeCount, Arithmetic math, Budget budget) {
        this.nodeCount = nodeCount;
        this.math = math;
        this.budget = budget;
        int most = nodeCount + nodeCount / 2;
        leader = IntStream.range(0, nodeCount).toArray();
        outermost = leader.clone();
        rest = math.newArray(nodeCount);
        rate = new byte[nodeCount];
        offset = math.newArray(nodeCount);
        nextNode = new int[nodeCount];
        first = Arrays.copyOf(leader, most);
        last = first.clone();
        leaderOf = first.clone();
        size = new int[most];
        Arrays.fill(size, 1);
        share = math.newArray(most);
        children = new int[most][];
        ways = new int[most][];
        unused = IntStream.range(nodeCount, most).toArray();
        unusedCount = unused.length;
    }

    int firstNode(int top) {
        return first[outermost[top]];
    }

    int size(int top) {
        return size[outermost[top]];
    }

    /** Returns a node's potential as it would be at time 0, at its present rate. */
    long potential(int node) {
        return math.add(rest[node], offset[leader[node]]);
    }

    /** Returns the time at which the dual of an odd blossom is zero. */
    long expiry(int top) {
        return math.subtract(share[outermost[top]], offset[top]);
    }

    void setRate(int top, byte newRate, long time) {
        offset[top] = math.subtract(math.add(offset[top], rate[top] * time), newRate * time);
        rate[top] = newRate;
    }

    /** Makes a blossom of a cycle of outermost ones whose rates are zero, and returns its leader. */
    int shrink(int[] tops, int[] cycleWays) {
        int blossom = unused[--unusedCount];
        int top = tops[0];
        for (int other : tops) {
            if (size(other) > size(top)) top = other;
        }
        int[] members = new int[tops.length];
        size[blossom] = 0;
        for (int k = 0; k < tops.length; k++) {
            int child = outermost[tops[k]];
            members[k] = child;
            share[child] = math.subtract(share[child], offset[tops[k]]);
            if (tops[k] != top) lead(child, top, math.subtract(offset[tops[k]], offset[top]));
            if (k > 0) nextNode[last[members[k - 1]]] = first[child];
            size[blossom] += size[child];
        }
        first[blossom] = first[members[0]];
        last[blossom] = last[members[members.length - 1]];
        children[blossom] = members;
        ways[blossom] = cycleWays;
        share[blossom] = offset[top];
        leaderOf[blossom] = top;
        outermost[top] = blossom;
        return top;
    }

    /** Opens an outermost blossom whose rate is zero. Returns the way from each child to the next. */
    int[] open(int top) {
        int blossom = outermost[top];
        for (int child : children[blossom]) {
            int own = leaderOf[child];
            if (own != top) lead(child, own, 0);
            outermost[own] = child;
            offset[own] = offset[top];
            rate[own] = OUTSIDE;
            share[child] = math.add(share[child], offset[top]);
        }
        unused[unusedCount++] = blossom;
        return ways[blossom];
    }

    private void lead(int blossom, int top, long shift) {
        int node = first[blossom];
        for (int left = size[blossom]; left > 0; left--, node = nextNode[node]) {
            leader[node] = top;
            rest[node] = math.add(rest[node], shift);
        }
        budget.charge(size[blossom]);
    }

    /** The duals in the form of {@link MatchingCertificate.OddSets}. */
    record Duals(RealVector potentials, Indices nodeSets, Indices setParents, RealVector setDuals) {}

    /**
     * Returns the duals of doubled weights in the problem's own units, once all rates are zero. Sets of no dual are
     * left out.
     */
    Duals duals() {
        // Outer blossoms come first here, and last in the certificate.
        int[] order = new int[size.length];
        int[] around = Adjacency.nones(size.length);
        int[] parents = new int[size.length - nodeCount];
        long[] setDuals = new long[parents.length];
        long[] potentials = new long[nodeCount];
        int listed = 0;
        for (int node = 0; node < nodeCount; node++) {
            potentials[node] = potential(node);
            if (leader[node] == node) order[listed++] = outermost[node];
        }
        int outermostCount = listed;
        int sets = 0;
        for (int k = 0; k < listed; k++) {
            int blossom = order[k];
            if (blossom < nodeCount) continue;
            long half = k < outermostCount ? expiry(leaderOf[blossom]) : share[blossom];
            int holder = around[blossom];
            if (half != 0) {
                parents[sets] = holder;
                setDuals[sets] = half;
                holder = sets++;
            }
            for (int child : children[blossom]) {
                around[child] = holder;
                order[listed++] = child;
            }
        }
        int lastSet = sets - 1;
        IntUnaryOperator renumbered = set -> set == NONE ? NONE : lastSet - set;
        return new Duals(
                math.vector(potentials, nodeCount, 2),
                Indices.of(Arrays.stream(around, 0, nodeCount).map(renumbered).toArray()),
                Indices.of(IntStream.range(0, sets)
                        .map(set -> renumbered.applyAsInt(parents[lastSet - set]))
                        .toArray()),
                math.vector(
                        IntStream.range(0, sets)
                                .mapToLong(set -> setDuals[lastSet - set])
                                .toArray(),
                        sets,
                        1));
    }
}
