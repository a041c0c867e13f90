package dev.farkas.simplex.engine;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.oversight.PartClock;
import dev.farkas.simplex.oversight.Tally;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.Pivot;
import dev.farkas.simplex.part.VectorView;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Budget;

/**
 * The tableau B⁻¹A of a {@link ComputationalForm}, which is never stored: one row and one column of it are computed on
 * demand. It ties together the objects that each keep one quantity, and moves them all through a pivot.
 */
final class RevisedTableau implements Pivot {
    final ComputationalForm form;
    final Bounds bounds;
    final Partition partition;
    final BasisInverse inverse;
    final BasicValues values;
    final ReducedCosts reducedCosts;
    final Refinement refinement;
    final Tally tally = new Tally();
    final PartClock clock = new PartClock();
    final PartClock.Account multiplying = new PartClock.Account("the simplex method", "seconds_pivot_row", null);

    /** The entering variable's column. */
    final WorkVector column;

    /** The leaving variable's row, in the variables that can enter. */
    final WorkVector pivotRow;

    private final CompressedMatrix columns;
    private final RowMatrix rows;
    private final Budget budget;
    private final WorkVector inverseRow;
    private int inverseRowIndex = -1;
    private int entering;
    private int row;

    RevisedTableau(ComputationalForm form, Factorisation factorisation, Budget budget) {
        this.form = form;
        this.budget = budget;
        columns = form.columns;
        bounds = form.newBounds();
        partition = new Partition(form.rowCount, bounds);
        inverse = new BasisInverse(factorisation, columns, partition, budget, tally, clock);
        values = new BasicValues(columns, bounds, partition, inverse);
        reducedCosts = new ReducedCosts(form.newCosts(), columns, partition, inverse);
        refinement = new Refinement(columns, partition, inverse);
        rows = new RowMatrix(columns, form.rowCount);
        column = new WorkVector(form.rowCount);
        inverseRow = new WorkVector(form.rowCount);
        pivotRow = new WorkVector(form.variableCount);
        budget.checkpoint(10L * columns.entryCount());
    }

    /** Replaces the basis. Basic variables beyond the number of rows are dropped, and slacks make up a shortfall. */
    void setBasis(Status[] status) {
        int[] basic = new int[form.rowCount];
        int count = 0;
        for (int j = status.length - 1; j >= 0 && count < basic.length; j--) {
            if (status[j] == Status.BASIC) basic[count++] = j;
        }
        for (int j = status.length - 1; count < basic.length; j--) {
            if (status[j] != Status.BASIC) basic[count++] = j;
        }
        partition.setBasic(basic);
        for (int j = 0; j < status.length; j++) {
            if (partition.isBasic(j)) continue;
            partition.place(j, (status[j] == Status.AT_UPPER) != form.isSlack(j));
        }
    }

    /** Brings the factors and the row-wise matrix up to date with any change of basis or bounds. */
    void prepare(boolean refactorise) {
        if (!inverse.isCurrent() || (refactorise && inverse.updates() > 0)) {
            inverse.factorise();
            reducedCosts.setFresh(false);
        }
        for (int j = 0; j < form.variableCount; j++) rows.setActive(j, partition.canEnter(j));
        inverseRowIndex = -1;
    }

    void recomputeValues(Tolerances tolerances) {
        values.recompute();
        budget.checkpoint(3L * form.variableCount);
        if (!tolerances.needRefinement()) return;
        double[] x = values.point();
        refinement.refinePoint(x, 1);
        for (int i = 0; i < form.rowCount; i++) values.value[i] = x[partition.basic[i]];
    }

    void recomputeReducedCosts(Tolerances tolerances) {
        if (reducedCosts.isFresh() && !tolerances.needRefinement()) return;
        reducedCosts.recompute();
        budget.checkpoint(columns.entryCount() + 3L * form.variableCount);
        if (!tolerances.needRefinement()) return;
        double[] y = reducedCosts.duals();
        refinement.refineDuals(y, reducedCosts.cost, 1);
        reducedCosts.recomputeFrom(y);
    }

    /** Adds a multiple of a variable's column of A to a vector. */
    void addColumn(WorkVector target, int variable, double factor) {
        for (int k = columns.start[variable], end = columns.start[variable + 1]; k < end; k++) {
            target.add(columns.index[k], factor * columns.value[k]);
        }
    }

    void computeColumn(int variable) {
        entering = variable;
        column.clear();
        addColumn(column, variable, 1);
        inverse.solveEntering(column);
    }

    /** Returns a row of B⁻¹, which is kept until another is asked for. */
    WorkVector inverseRow(int index) {
        if (index != inverseRowIndex) {
            inverseRow.clear();
            inverseRow.add(index, 1);
            inverse.solveLeaving(inverseRow);
            inverseRowIndex = index;
        }
        budget.checkpoint(1);
        return inverseRow;
    }

    void computeRow(int index) {
        row = index;
        multiply(inverseRow(index), pivotRow);
    }

    /** Sets the product to y·A, in the variables that can enter. */
    void multiply(WorkVector y, WorkVector product) {
        PartClock.Account caller = clock.switchTo(multiplying);
        budget.charge(rows.multiply(y, product));
        clock.switchTo(caller);
    }

    /** Returns by what share the pivot element differs between its row and its column: a measure of the rounding. */
    double elementError() {
        return Math.abs(pivotRow.get(entering) - element()) / Math.abs(element());
    }

    /** Makes the pivot whose row and column were computed last, moving the entering variable by {@code step}. */
    void exchange(double step, boolean leavesAtUpper) {
        int leaving = leaving();
        double enteringValue = partition.nonbasicValue(entering) + step;
        inverseRow(row); // a pricing rule may have asked for another row since, and the update needs this one
        values.move(column, step);
        partition.exchange(row, entering, leavesAtUpper);
        values.set(row, enteringValue);
        rows.setActive(entering, false);
        rows.setActive(leaving, partition.canEnter(leaving));
        inverse.update(row, column);
        inverseRowIndex = -1;
        budget.charge(4L * (column.count() + pivotRow.count()) + 100);
    }

    /** Returns the true objective at the current point, in the user's terms. */
    double userObjective() {
        double sum = 0;
        for (int j = 0; j < form.columnCount; j++) {
            if (reducedCosts.trueCost[j] != 0) sum += reducedCosts.trueCost[j] * values.valueOf(j);
        }
        return form.userObjective(sum);
    }

    @Override
    public int entering() {
        return entering;
    }

    @Override
    public int leaving() {
        return partition.basic[row];
    }

    @Override
    public int row() {
        return row;
    }

    @Override
    public VectorView tableauColumn() {
        return column;
    }

    @Override
    public VectorView tableauRow() {
        return pivotRow;
    }
}
