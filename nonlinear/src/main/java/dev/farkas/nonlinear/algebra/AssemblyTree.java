package dev.farkas.nonlinear.algebra;

import dev.farkas.solve.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The plan of a multifrontal factorisation, which depends on the places of the entries alone: a fill-reducing order,
 * and its elimination tree with chains merged into fronts. Fronts are in postorder.
 */
final class AssemblyTree {
    /** A front up to this size costs more in overhead than in zeros. */
    private static final int SMALL_FRONT = 10;

    /** For each front, the variables that it passes on and then its own, the last to be eliminated first. */
    final int[][] variables;

    final int[] ownCount;
    final int[] childCount;

    /** The entries that each front assembles. */
    final int[][] entries;

    /** When each variable is eliminated. */
    final int[] position;

    private final int size;
    private final int[][] neighbours;

    private final int[] parent;
    private int[] order;

    AssemblyTree(int size, Entries matrix, Budget budget) {
        this.size = size;
        neighbours = neighbours(size, matrix);
        position = new int[size];
        parent = new int[size];
        order = MinimumDegree.order(neighbours, budget);
        growTree();
        order = postorder();
        growTree();
        int[] frontAt = fronts(columnCounts(budget));
        int count = size == 0 ? 0 : frontAt[size - 1] + 1;
        ownCount = new int[count];
        childCount = new int[count];
        variables = new int[count][];
        for (int front : frontAt) ownCount[front]++;
        listVariables(frontAt);
        entries = group(
                count, matrix.size(), k -> frontAt[Math.min(position[matrix.row[k]], position[matrix.column[k]])]);
    }

    boolean isDense(int variable) {
        return MinimumDegree.isDense(neighbours[variable].length, size);
    }

    private static int[][] group(int groups, int items, IntUnaryOperator groupOf) {
        int[] counts = new int[groups];
        for (int k = 0; k < items; k++) counts[groupOf.applyAsInt(k)]++;
        int[][] lists = new int[groups][];
        Arrays.setAll(lists, g -> new int[counts[g]]);
        for (int k = items - 1; k >= 0; k--) {
            int g = groupOf.applyAsInt(k);
            lists[g][--counts[g]] = k;
        }
        return lists;
    }

    private static int[][] neighbours(int size, Entries matrix) {
        int[][] lists = group(size, 2 * matrix.size(), k -> (k % 2 == 0 ? matrix.row : matrix.column)[k / 2]);
        for (int v = 0; v < size; v++) {
            int[] list = lists[v];
            for (int k = 0; k < list.length; k++) list[k] = matrix.row[list[k] / 2] + matrix.column[list[k] / 2] - v;
            Arrays.sort(list);
            int count = 0;
            for (int other : list) {
                if (other != v && (count == 0 || list[count - 1] != other)) list[count++] = other;
            }
            lists[v] = Arrays.copyOf(list, count);
        }
        return lists;
    }

    /** Liu's algorithm, on positions. A root has the parent {@code size}. */
    private void growTree() {
        for (int k = 0; k < size; k++) position[order[k]] = k;
        int[] ancestor = new int[size];
        for (int k = 0; k < size; k++) {
            parent[k] = size;
            ancestor[k] = size;
            for (int other : neighbours[order[k]]) {
                for (int at = position[other]; at < k; ) {
                    int above = ancestor[at];
                    ancestor[at] = k;
                    if (above == size) parent[at] = k;
                    at = above;
                }
            }
        }
    }

    private int[] postorder() {
        int[] below = new int[size + 1];
        for (int k = 0; k < size; k++) below[parent[k]] += ++below[k];
        int[] end = new int[size + 1];
        end[size] = size;
        int[] reordered = new int[size];
        for (int k = size - 1; k >= 0; k--) {
            end[k] = end[parent[k]] - 1;
            end[parent[k]] -= below[k];
            reordered[end[k]] = order[k];
        }
        return reordered;
    }

    /** Counts the entries below each pivot, by walking the subtree of each row. */
    private int[] columnCounts(Budget budget) {
        int[] counts = new int[size];
        int[] seenBy = new int[size];
        for (int k = 0; k < size; k++) {
            long steps = 1;
            for (int other : neighbours[order[k]]) {
                for (int at = position[other]; at < k && seenBy[at] != k; at = parent[at]) {
                    seenBy[at] = k;
                    counts[at]++;
                    steps++;
                }
            }
            budget.checkpoint(steps);
        }
        return counts;
    }

    /** A pivot joins the front of its last child while few of the front's entries are zeros. */
    private int[] fronts(int[] counts) {
        int[] frontAt = new int[size];
        long width = 1;
        long zeros = 0;
        for (int k = 1; k < size; k++) {
            zeros += width * (counts[k] + 1 - counts[k - 1]);
            boolean joins = parent[k - 1] == k && (width + counts[k] < SMALL_FRONT || 8 * zeros <= width * counts[k]);
            frontAt[k] = frontAt[k - 1] + (joins ? 0 : 1);
            width = joins ? width + 1 : 1;
            if (!joins) zeros = 0;
        }
        return frontAt;
    }

    private void listVariables(int[] frontAt) {
        Deque<int[]> borders = new ArrayDeque<>();
        int[] seenBy = new int[size];
        int[] found = new int[size];
        int end = 0;
        for (int front = 0; front < variables.length; front++) {
            List<int[]> sources = new ArrayList<>();
            int first = end;
            end += ownCount[front];
            sources.add(Arrays.copyOfRange(order, first, end));
            for (int k = first; k < end; k++) sources.add(neighbours[order[k]]);
            for (int child = 0; child < childCount[front]; child++) sources.add(borders.pop());
            int count = 0;
            for (int[] source : sources) {
                for (int v : source) {
                    if (position[v] >= first && seenBy[v] != end) found[count++] = -position[v];
                    seenBy[v] = end;
                }
            }
            Arrays.sort(found, 0, count);
            variables[front] = new int[count];
            Arrays.setAll(variables[front], k -> order[-found[k]]);
            if (parent[end - 1] == size) continue;
            childCount[frontAt[parent[end - 1]]]++;
            borders.push(Arrays.copyOf(variables[front], count - ownCount[front]));
        }
    }
}
