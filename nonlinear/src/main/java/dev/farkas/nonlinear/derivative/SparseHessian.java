package dev.farkas.nonlinear.derivative;

import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.plugin.UsageException;
import java.util.Arrays;

/**
 * The Hessian of a weighted sum of functions. It is the sum, over the nodes, of adjoint · second derivative by operands
 * k and l · (gradient of k)(gradient of l)ᵀ. The place of each product is found once.
 */
final class SparseHessian {
    private static final long MOST_PRODUCTS = 20_000_000;

    final Entries entries;
    private final Node[] curved;
    private final int[] slots;

    SparseHessian(Node[] steps, int variableCount) {
        curved = Arrays.stream(steps).filter(Node::isCurved).toArray(Node[]::new);
        long[] count = {0};
        for (Node node : curved) {
            // A call may have too many pairs of operands even to count them.
            requireFew((long) node.operands.length * node.operands.length / 2);
            forEachPair(node, (a, b, same, place) -> {
                long length = a.support.length;
                count[0] += same ? length * (length + 1) / 2 : length * b.support.length;
            });
            requireFew(count[0]);
        }
        Entries.Builder products = new Entries.Builder();
        for (Node node : curved) {
            forEachPair(node, (a, b, same, place) -> {
                for (int s = 0; s < a.support.length; s++) {
                    for (int t = 0; t < (same ? s + 1 : b.support.length); t++) {
                        products.add(Math.max(a.support[s], b.support[t]), Math.min(a.support[s], b.support[t]), 0);
                    }
                }
            });
        }
        slots = new int[(int) count[0]];
        entries = distinct(products.build(), variableCount);
    }

    private static void requireFew(long products) {
        if (products <= MOST_PRODUCTS) return;
        throw new UsageException(
                "the Hessian takes over " + MOST_PRODUCTS + " products; name its long sums as variables, or use lbfgs");
    }

    private interface Pair {
        void accept(Node a, Node b, boolean same, int place);
    }

    private static void forEachPair(Node node, Pair action) {
        for (int k = 0; k < node.operands.length; k++) {
            for (int l = 0; l <= k; l++) {
                if (node.bends(k, l)) action.accept(node.operands[k], node.operands[l], k == l, k * (k + 1) / 2 + l);
            }
        }
    }

    /** Gives each product a slot, one row at a time. Until then a slot links to the row's next product. */
    private Entries distinct(Entries products, int variableCount) {
        int[] head = new int[variableCount];
        Arrays.fill(head, -1);
        int[] seenIn = head.clone();
        for (int k = 0; k < slots.length; k++) {
            slots[k] = head[products.row[k]];
            head[products.row[k]] = k;
        }
        int[] slotOf = new int[variableCount];
        Entries.Builder distinct = new Entries.Builder();
        for (int i = 0; i < variableCount; i++) {
            for (int k = head[i]; k >= 0; ) {
                int j = products.column[k];
                if (seenIn[j] != i) slotOf[j] = distinct.add(i, j, 0);
                seenIn[j] = i;
                int following = slots[k];
                slots[k] = slotOf[j];
                k = following;
            }
        }
        return distinct.build();
    }

    /** Computes the entries from the nodes' adjoints, and returns the work. */
    int assemble() {
        Arrays.fill(entries.value, 0);
        int next = 0;
        for (Node node : curved) {
            for (int k = 0; k < node.operands.length; k++) {
                for (int l = 0; l <= k; l++) {
                    if (!node.bends(k, l)) continue;
                    double weight = node.adjoint == 0 ? 0 : node.adjoint * node.curvature[k * (k + 1) / 2 + l];
                    next = addProducts(node.operands[k], node.operands[l], k == l, weight, next);
                }
            }
        }
        return next;
    }

    private int addProducts(Node a, Node b, boolean same, double weight, int first) {
        int next = first;
        for (int s = 0; s < a.support.length; s++) {
            int count = same ? s + 1 : b.support.length;
            for (int t = 0; t < count && weight != 0; t++) {
                // Two different operands also have the mirrored product, which meets this one on the diagonal.
                double times = !same && a.support[s] == b.support[t] ? 2 : 1;
                entries.value[slots[next + t]] += times * weight * a.gradient[s] * b.gradient[t];
            }
            next += count;
        }
        return next;
    }
}
