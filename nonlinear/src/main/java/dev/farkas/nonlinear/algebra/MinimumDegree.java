package dev.farkas.nonlinear.algebra;

import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The approximate minimum degree order of Amestoy, Davis and Duff. An eliminated variable becomes an element that
 * stands for the clique of its neighbours; variables with the same neighbours are merged; and nearly dense variables
 * are set aside and come last.
 */
final class MinimumDegree {
    private static final int[] NONE = {};

    private final int size;

    /** For a variable, the variables beside it; for an element, its members; nothing once it has been absorbed. */
    private final int[][] variables;

    private final int[][] elements;

    /** How many of the original variables a variable stands for; 0 once it is gone. */
    private final int[] weight;

    /** For a variable, a bound on the weight of its neighbours; for an element, the weight of its members. */
    private final int[] degree;

    /** For an element, the weight of its members that are outside the newest element. */
    private final int[] outside;

    private final int[] seenAt;
    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private final int[] nextMerged;
    private final int[] lastMerged;
    private final int[] scratch;
    private final Budget budget;
    private int clock;
    private int least;
    private int remaining;

    private MinimumDegree(int[][] neighbours, Budget budget) {
        this.budget = budget;
        size = neighbours.length;
        variables = neighbours.clone();
        elements = new int[size][];
        Arrays.fill(elements, NONE);
        weight = new int[size];
        degree = new int[size];
        outside = new int[size];
        seenAt = new int[size];
        head = new int[size + 1];
        Arrays.fill(head, -1);
        next = new int[size];
        previous = new int[size];
        nextMerged = Arrays.copyOf(head, size);
        lastMerged = IntStream.range(0, size).toArray();
        scratch = new int[size];
    }

    /** Returns the variables in the order of their elimination. No list of neighbours may have a repeat or a loop. */
    static int[] order(int[][] neighbours, Budget budget) {
        return new MinimumDegree(neighbours, budget).order();
    }

    static boolean isDense(int degree, int size) {
        return degree > Math.max(16, 10 * Math.sqrt(size));
    }

    private int[] order() {
        int[] order = new int[size];
        int last = size;

        for (int v = 0; v < size; v++) {
            if (isDense(variables[v].length, size)) {
                order[--last] = v;
            } else {
                weight[v] = 1;
            }
        }
        remaining = last;
        for (int v = 0; v < size; v++) {
            for (int other : variables[v]) degree[v] += weight[other];
            if (weight[v] > 0) enlist(v);
        }
        for (int placed = 0; placed < last; ) {
            while (head[least] < 0) least++;
            int pivot = head[least];
            eliminate(pivot);
            for (int v = pivot; v >= 0; v = nextMerged[v]) order[placed++] = v;
        }
        return order;
    }

    private void eliminate(int pivot) {
        delist(pivot);
        remaining -= weight[pivot];
        weight[pivot] = 0;
        clock++;
        int count = gather(variables[pivot], 0);
        for (int element : elements[pivot]) {
            count = gather(variables[element], count);
            variables[element] = NONE;
        }
        elements[pivot] = NONE;
        int[] members = Arrays.copyOf(scratch, count);
        variables[pivot] = members;
        degree[pivot] = 0;
        for (int v : members) {
            delist(v);
            degree[pivot] += weight[v];
            for (int element : elements[v]) {
                if (seenAt[element] != clock) outside[element] = degree[element];
                seenAt[element] = clock;
                outside[element] -= weight[v];
            }
        }
        long[] signatures = new long[count];
        for (int k = 0; k < count; k++) signatures[k] = (long) update(members[k], pivot) << 32 | members[k];
        mergeTwins(signatures);
        for (int v : members) {
            if (weight[v] == 0) continue;
            degree[v] = Math.min(degree[v] + degree[pivot], remaining) - weight[v];
            enlist(v);
        }
    }

    private int gather(int[] candidates, int start) {
        int count = start;
        for (int v : candidates) {
            if (weight[v] == 0 || seenAt[v] == clock) continue;
            seenAt[v] = clock;
            scratch[count++] = v;
        }
        return count;
    }

    /** Drops what the new element covers, bounds the degree outside it, and returns a hash of the neighbours. */
    private int update(int v, int pivot) {
        budget.checkpoint(1L + elements[v].length + variables[v].length);
        long beyond = 0;
        int hash = 0;
        int count = 0;
        for (int element : elements[v]) {
            if (outside[element] == 0) variables[element] = NONE;
            if (variables[element].length == 0) continue;
            beyond += outside[element];
            hash += element;
            scratch[count++] = element;
        }
        scratch[count++] = pivot;
        elements[v] = Arrays.copyOf(scratch, count);
        count = 0;
        for (int other : variables[v]) {
            if (weight[other] == 0 || seenAt[other] == clock) continue;
            beyond += weight[other];
            hash += other;
            scratch[count++] = other;
        }
        if (count < variables[v].length) variables[v] = Arrays.copyOf(scratch, count);
        degree[v] = (int) Math.min(degree[v], beyond);
        return hash;
    }

    /** Lists keep their order, of age for elements and of number for variables, so twins have equal arrays. */
    private void mergeTwins(long[] signatures) {
        Arrays.sort(signatures);
        for (int a = 0; a < signatures.length; a++) {
            int v = (int) signatures[a];
            if (weight[v] == 0) continue;
            for (int b = a + 1; b < signatures.length && signatures[b] >> 32 == signatures[a] >> 32; b++) {
                int twin = (int) signatures[b];
                if (weight[twin] == 0 || !Arrays.equals(elements[v], elements[twin])) continue;
                if (!Arrays.equals(variables[v], variables[twin])) continue;
                weight[v] += weight[twin];
                weight[twin] = 0;
                nextMerged[lastMerged[v]] = twin;
                lastMerged[v] = lastMerged[twin];
            }
        }
    }

    private void enlist(int v) {
        previous[v] = -1;
        next[v] = head[degree[v]];
        if (next[v] >= 0) previous[next[v]] = v;
        head[degree[v]] = v;
        least = Math.min(least, degree[v]);
    }

    private void delist(int v) {
        if (next[v] >= 0) previous[next[v]] = previous[v];
        if (previous[v] >= 0) {
            next[previous[v]] = next[v];
        } else {
            head[degree[v]] = next[v];
        }
    }
}
