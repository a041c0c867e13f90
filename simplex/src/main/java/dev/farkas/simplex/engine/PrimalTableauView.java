package dev.farkas.simplex.engine;

import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.oversight.BreakpointList;
import dev.farkas.simplex.part.PrimalView;
import dev.farkas.simplex.part.VectorView;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Budget;

/** The window through which a primal pricing rule sees the tableau. */
final class PrimalTableauView extends TableauView implements PrimalView {
    private final Budget budget;
    private final PrimalBreakpoints breakpoints;
    private final WorkVector column;
    private final WorkVector multipliers;
    private final WorkVector products;

    PrimalTableauView(RevisedTableau tableau, PrimalBreakpoints breakpoints, Budget budget) {
        super(tableau, tableau.form.variableCount);
        this.breakpoints = breakpoints;
        this.budget = budget;
        column = new WorkVector(tableau.form.rowCount);
        multipliers = new WorkVector(tableau.form.rowCount);
        products = new WorkVector(tableau.form.variableCount);
    }

    @Override
    public double improvement(int variable) {
        double violation = tableau.reducedCosts.violation(variable);
        return violation > tolerance ? violation : 0;
    }

    @Override
    public boolean isEligible(int variable) {
        return tableau.reducedCosts.violation(variable) > tolerance;
    }

    @Override
    public double longestStep(int variable) {
        BreakpointList points = breakpoints.of(variable, column(variable));
        double step = Double.POSITIVE_INFINITY;
        for (int k = 0; k < points.count(); k++) step = Math.min(step, points.ratio(k));
        return step;
    }

    @Override
    public WorkVector column(int variable) {
        column.clear();
        tableau.addColumn(column, variable, 1);
        tableau.inverse.solve(column);
        budget.checkpoint(0);
        return column;
    }

    @Override
    public VectorView columnProducts(VectorView byRow, VectorView variables) {
        multipliers.copyFrom(byRow);
        tableau.inverse.solveTransposed(multipliers);
        CompressedMatrix columns = tableau.form.columns;
        products.clear();
        long work = 0;
        for (int k = 0; k < variables.count(); k++) {
            int j = variables.index(k);
            products.add(j, columns.dot(j, multipliers.values()));
            work += columns.length(j) + 4;
        }
        budget.charge(work);
        return products;
    }
}
