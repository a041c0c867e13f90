package dev.farkas.simplex.engine;

import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.part.WorkVector;
import java.util.Arrays;

/**
 * The working costs c, and {@code d = c - y·A} with {@code y B = c_B}. Between recomputations d is kept up only for the
 * variables that can enter.
 */
final class ReducedCosts {
    /** A bound beyond this is as good as missing. */
    private static final double FAR = 1e7;

    final double[] value;
    final double[] cost;
    final double[] trueCost;
    private final CompressedMatrix columns;
    private final Partition partition;
    private final BasisInverse inverse;
    private final WorkVector duals;
    private boolean modified;
    /** The version of the basis for which d was computed afresh from the true costs, if nothing has changed since. */
    private long freshVersion = -1;

    ReducedCosts(double[] trueCost, CompressedMatrix columns, Partition partition, BasisInverse inverse) {
        this.trueCost = trueCost;
        this.columns = columns;
        this.partition = partition;
        this.inverse = inverse;
        cost = trueCost.clone();
        value = new double[cost.length];
        duals = new WorkVector(partition.basic.length);
    }

    void recompute() {
        for (int row = 0; row < duals.size(); row++) duals.values()[row] = cost[partition.basic[row]];
        duals.relist();
        inverse.solveTransposed(duals);
        recomputeFrom(duals.values());
        setFresh(!modified);
    }

    /** Tells whether {@link #recompute} would change nothing. */
    boolean isFresh() {
        return freshVersion == partition.version() && !modified;
    }

    void setFresh(boolean fresh) {
        freshVersion = fresh ? partition.version() : -1;
    }

    void recomputeFrom(double[] y) {
        for (int j = 0; j < value.length; j++) value[j] = partition.isBasic(j) ? 0 : cost[j] - columns.dot(j, y);
    }

    /** Returns the duals of the last {@link #recompute}. */
    double[] duals() {
        return duals.values().clone();
    }

    /** Returns how fast the objective falls as a variable leaves its bound; not positive if it is dual feasible. */
    double violation(int variable) {
        double way = partition.direction[variable];
        if (way != 0) return -way * value[variable];
        return partition.canEnter(variable) ? Math.abs(value[variable]) : 0;
    }

    double largestViolation() {
        double largest = 0;
        for (int j = 0; j < value.length; j++) largest = Math.max(largest, violation(j));
        return largest;
    }

    double totalViolation() {
        double total = 0;
        for (int j = 0; j < value.length; j++) total += Math.max(violation(j), 0);
        return total;
    }

    /**
     * Returns the least that the true objective can be within the bounds, by the present duals. They need not be
     * feasible, but d must have been recomputed. A wrong sign within the tolerance is excused where a bound is missing.
     */
    double bound(Bounds bounds, BasicValues values, double tolerance) {
        double sum = 0;
        for (int j = 0; j < value.length; j++) {
            double d = modified ? value[j] + (trueCost[j] - cost[j]) : value[j];
            if (d == 0) continue;
            double x = d > 0 ? bounds.lower[j] : bounds.upper[j];
            sum += d * (Math.abs(d) <= tolerance && !(Math.abs(x) < FAR) ? values.valueOf(j) : x);
        }
        return sum;
    }

    /** Subtracts a multiple of a row of the tableau. */
    void subtract(WorkVector row, double factor) {
        int[] variables = row.indices();
        double[] entries = row.values();
        for (int k = 0, count = row.count(); k < count; k++) value[variables[k]] -= factor * entries[variables[k]];
    }

    /** Changes a nonbasic variable's working cost, which changes no reduced cost but its own. */
    void shift(int variable, double amount) {
        cost[variable] += amount;
        value[variable] += amount;
        modified = true;
    }

    /** Makes all working costs zero. The reduced costs then need recomputing, as they do after {@link #restore}. */
    void clearCosts() {
        Arrays.fill(cost, 0);
        modified = true;
    }

    boolean isModified() {
        return modified;
    }

    void restore() {
        if (!modified) return;
        System.arraycopy(trueCost, 0, cost, 0, cost.length);
        setFresh(false);
        modified = false;
    }
}
