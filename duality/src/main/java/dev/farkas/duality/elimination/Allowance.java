package dev.farkas.duality.elimination;

import dev.farkas.solve.Budget;
import dev.farkas.solve.LimitException;

/**
 * Stops an elimination that grows too far. Rows are limited by an option. Their memory is estimated and limited too,
 * since rows can be few but long; the limit is a constant, so that a run ends the same way on any machine.
 */
final class Allowance {
    private static final long MOST_BYTES = 128L << 20;

    private final long rowLimit;
    private final Budget budget;
    private long bytes;

    Allowance(long rowLimit, Budget budget) {
        this.rowLimit = rowLimit;
        this.budget = budget;
    }

    /** Accounts for a new row, which makes so many in its system. */
    void admit(Constraint constraint, int rows) {
        if (rows > rowLimit) {
            throw new LimitException("the system has grown past the row-limit of " + rowLimit
                    + " rows; try redundancy=lp, or another order");
        }
        long size = constraint.bytes();
        reserve(size);
        budget.checkpoint(size);
    }

    /** Accounts for a row that is dropped. Its derivation may live on in others. */
    void release(Constraint constraint) {
        bytes -= constraint.bytes() - 200;
    }

    void reserve(long more) {
        bytes += more;
        if (bytes > MOST_BYTES) throw new LimitException("the system has grown past " + (MOST_BYTES >> 20) + " MB");
    }
}
