package dev.farkas.simplex.engine;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.Solution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads solutions, Farkas multipliers and rays off the tableau: refined, and in the units of the unscaled program. */
final class Evidence {
    /** The first round starts from zero and is the solve itself. */
    private static final int ROUNDS = 3;

    private final RevisedTableau tableau;
    private final ComputationalForm form;
    private double[] multipliers = new double[0];
    private double[] ray = new double[0];

    private @Nullable Witness witness;

    Evidence(RevisedTableau tableau) {
        this.tableau = tableau;
        form = tableau.form;
    }

    /** Records that no move of the nonbasic variables can bring a row's basic variable within its bounds. */
    void proveRowInfeasible(int row) {
        double[] costs = new double[form.variableCount];
        costs[tableau.partition.basic[row]] = tableau.values.value[row] > tableau.values.upper[row] ? 1 : -1;
        proveInfeasible(costs);
    }

    /** Records that a sum of infeasibilities, with these costs, is at its least. Its duals are Farkas multipliers. */
    void proveInfeasible(double[] costs) {
        multipliers = new double[form.rowCount];
        tableau.refinement.refineDuals(multipliers, costs, ROUNDS);
        double[] given = new double[costs.length];
        for (int j : tableau.partition.basic) given[j] = costs[j] / form.unit(j);
        witness = new Witness(statuses(), given);
    }

    /** Records that nothing blocks a variable from moving in a direction. */
    void proveColumnUnbounded(int variable, double way) {
        ray = new double[form.variableCount];
        ray[variable] = way;
        completeRay();
    }

    /** Records a basic solution of the dual phase one as a ray, and returns whether it improves the true objective. */
    boolean offerRay(double[] direction, double tolerance) {
        ray = direction;
        completeRay();
        double slope = 0;
        for (int j = 0; j < form.variableCount; j++) slope += tableau.reducedCosts.trueCost[j] * ray[j];
        return slope < -tolerance / 2;
    }

    private void completeRay() {
        double[] given = new double[ray.length];
        Arrays.setAll(given, j -> tableau.partition.isBasic(j) ? 0 : ray[j] * form.unit(j));
        witness = new Witness(statuses(), given);
        tableau.refinement.refinePoint(ray, ROUNDS);
    }

    @Nullable
    Witness witness() {
        return witness;
    }

    /** Returns the multipliers, without those that are below a share of the largest while scaled. */
    double[] multipliers(double noise) {
        double[] y = withoutNoise(multipliers, form.rowCount, noise);
        for (int i = 0; i < y.length; i++) y[i] /= -form.unit(form.columnCount + i);
        return y;
    }

    /** Returns the ray, without entries that are below a share of the largest while scaled. */
    double[] ray(double noise) {
        double[] direction = withoutNoise(ray, form.columnCount, noise);
        for (int j = 0; j < direction.length; j++) direction[j] *= form.unit(j);
        return direction;
    }

    private static double[] withoutNoise(double[] vector, int length, double noise) {
        double largest = 0;
        for (int i = 0; i < length; i++) largest = Math.max(largest, Math.abs(vector[i]));
        double[] kept = new double[length];
        for (int i = 0; i < length; i++) kept[i] = Math.abs(vector[i]) > noise * largest ? vector[i] : 0;
        return kept;
    }

    /** Returns the basic solution under the true costs and bounds, and leaves its refined values in the tableau. */
    Solution solution() {
        Partition partition = tableau.partition;
        tableau.prepare(false);
        tableau.values.recompute();
        double[] x = tableau.values.point();
        tableau.refinement.refinePoint(x, 1);
        for (int row = 0; row < form.rowCount; row++) {
            tableau.values.value[row] = zeroIfResidue(x[partition.basic[row]]);
        }
        double[] y = new double[form.rowCount];
        tableau.refinement.refineDuals(y, tableau.reducedCosts.cost, 2);
        for (int i = 0; i < y.length; i++) y[i] = partition.isBasic(form.columnCount + i) ? 0 : zeroIfResidue(y[i]);
        tableau.reducedCosts.recomputeFrom(y);

        Solution solution = new Solution(form.columnCount, form.rowCount);
        for (int j = 0; j < form.columnCount; j++) {
            solution.point[j] = tableau.values.valueOf(j) * form.unit(j);
            solution.reducedCosts[j] = tableau.reducedCosts.value[j] / form.costFactor(j);
        }
        for (int i = 0; i < y.length; i++) solution.duals[i] = form.unscaledDual(i, y[i]);
        for (int j = 0; j < form.variableCount; j++) solution.status[j] = status(j);
        return solution;
    }

    /** Refinement leaves a true zero as the square of a rounding error. */
    private static double zeroIfResidue(double value) {
        return Math.abs(value) < 1e-24 ? 0 : value;
    }

    Status[] statuses() {
        Status[] status = new Status[form.variableCount];
        Arrays.setAll(status, this::status);
        return status;
    }

    Status status(int variable) {
        if (tableau.partition.isBasic(variable)) return Status.BASIC;
        if (tableau.bounds.isFree(variable)) return Status.FREE;
        boolean atUpper = tableau.bounds.isFixed(variable)
                ? tableau.reducedCosts.value[variable] < 0
                : tableau.partition.direction[variable] < 0;
        return atUpper != form.isSlack(variable) ? Status.AT_UPPER : Status.AT_LOWER;
    }
}
