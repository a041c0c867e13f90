package dev.farkas.integer.cuts;

import dev.farkas.integer.model.TermSum;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Terms;

/**
 * A weighted sum of the equations {@code terms of row i − activity i = 0}. Activity i is the variable with index
 * {@code n + i}, bounded by the row's sides.
 */
final class Aggregation {
    final TermSum sum;
    /** What the sum equals, or after {@link #addSide} is at most. */
    double side;

    private final Node node;
    private final int n;

    Aggregation(Node node) {
        this.node = node;
        n = node.model().variableCount();
        sum = new TermSum(n + node.rowCount());
    }

    Aggregation clear() {
        sum.clear();
        side = 0;
        return this;
    }

    Aggregation add(int row, double weight) {
        Terms terms = node.row(row).terms();
        sum.add(terms, weight);
        sum.add(n + row, -weight);
        node.budget().checkpoint(3L * terms.size());
        return this;
    }

    /** Adds {@code sign · terms ≤ side} of a row, with no slack. The sum may then not be negated. */
    Aggregation addSide(int row, int sign) {
        sum.add(node.row(row).terms(), sign);
        side += node.row(row).side(sign);
        return this;
    }

    boolean has(int row) {
        return sum.size(n + row) > 0;
    }
}
