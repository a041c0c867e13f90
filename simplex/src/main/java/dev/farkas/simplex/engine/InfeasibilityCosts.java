package dev.farkas.simplex.engine;

import dev.farkas.simplex.part.WorkVector;

/**
 * The objective of the primal phase one, the sum of the infeasibilities: a basic variable costs 1 above its bounds, -1
 * below them, and everything else nothing. It needs no artificial variables, so it starts from any basis.
 */
final class InfeasibilityCosts {
    private final RevisedTableau tableau;
    private final WorkVector costChange;
    private final WorkVector reducedChange;
    private int infeasibleCount;

    InfeasibilityCosts(RevisedTableau tableau) {
        this.tableau = tableau;
        costChange = new WorkVector(tableau.form.rowCount);
        reducedChange = new WorkVector(tableau.form.variableCount);
    }

    boolean isFeasible() {
        return infeasibleCount == 0;
    }

    /** Sets the working costs from the current values. */
    void install(double tolerance) {
        tableau.reducedCosts.clearCosts();
        infeasibleCount = 0;
        for (int row = 0; row < tableau.form.rowCount; row++) {
            setCost(tableau.partition.basic[row], costOf(row, tolerance));
        }
    }

    /** Follows a variable out of the basis, where it is at a bound. */
    void left(int variable) {
        tableau.reducedCosts.value[variable] += setCost(variable, 0);
    }

    /** Follows a step along the tableau's column, and returns the change that it made to the reduced costs. */
    WorkVector moved(double tolerance) {
        costChange.clear();
        reducedChange.clear();
        for (int k = 0; k < tableau.column.count(); k++) {
            int row = tableau.column.index(k);
            double change = setCost(tableau.partition.basic[row], costOf(row, tolerance));
            if (change != 0) costChange.add(row, change);
        }
        if (costChange.count() > 0 && tableau.inverse.isCurrent()) {
            tableau.inverse.solveTransposed(costChange);
            tableau.multiply(costChange, reducedChange);
            tableau.reducedCosts.subtract(reducedChange, 1);
        }
        return reducedChange;
    }

    private double costOf(int row, double tolerance) {
        BasicValues values = tableau.values;
        if (!(values.violation(row) > tolerance)) return 0;
        return values.value[row] > values.upper[row] ? 1 : -1;
    }

    private double setCost(int variable, double cost) {
        double old = tableau.reducedCosts.cost[variable];
        tableau.reducedCosts.cost[variable] = cost;
        infeasibleCount += (int) (Math.abs(cost) - Math.abs(old));
        return cost - old;
    }
}
