package dev.farkas.simplex.engine;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.simplex.oversight.BreakpointList;
import dev.farkas.simplex.part.WorkVector;

/**
 * Lists where an entering variable's move meets a bound. In phase one an infeasible variable that moves towards its
 * bounds has two breakpoints: at the near one it stops adding to the infeasibility, and the far one blocks.
 */
final class PrimalBreakpoints {
    Tolerances tolerances = Tolerances.STANDARD;
    boolean inPhaseOne;
    private final RevisedTableau tableau;
    private final BreakpointList list;

    PrimalBreakpoints(RevisedTableau tableau, SymbolicPerturbation symbolic) {
        this.tableau = tableau;
        list = new BreakpointList(2 * tableau.form.rowCount + 1) {
            @Override
            public double[] perturbation(int k) {
                return symbolic.ofPrimalStep(variable(k), way(tableau.entering()));
            }
        };
    }

    /** Returns 1 if an eligible variable improves the objective by rising, and -1 if by falling. */
    double way(int entering) {
        return tableau.reducedCosts.value[entering] < 0 ? 1 : -1;
    }

    BreakpointList of(int entering, WorkVector column) {
        double way = way(entering);
        BasicValues values = tableau.values;
        Bounds bounds = tableau.bounds;
        list.reset(Math.abs(tableau.reducedCosts.value[entering]) * (1 - 1e-9), tolerances.primal());
        for (int k = 0, count = column.count(); k < count; k++) {
            int row = column.index(k);
            double fall = way * column.get(row);
            double rate = Math.abs(fall);
            if (rate <= tolerances.pivot()) continue;
            int variable = tableau.partition.basic[row];
            double aboveLower = values.value[row] - values.lower[row];
            double belowUpper = values.upper[row] - values.value[row];
            double ahead = fall > 0 ? aboveLower : belowUpper;
            if (inPhaseOne) {
                double gain = fall * tableau.reducedCosts.cost[variable];
                if (gain < 0) continue;
                if (gain > 0) list.add(variable, fall > 0 ? -belowUpper : -aboveLower, rate, rate);
            }
            if (ahead < POSITIVE_INFINITY) list.add(variable, ahead, rate, POSITIVE_INFINITY);
        }
        if (bounds.isBoxed(entering)) {
            list.add(entering, bounds.upper[entering] - bounds.lower[entering], 1, POSITIVE_INFINITY);
        }
        return list;
    }

    /** Tells whether a breakpoint of the last list, for the basic variable of a row, lies at its upper bound. */
    boolean isAtUpper(int k, int entering, int row) {
        boolean rising = way(entering) * tableau.column.get(row) < 0;
        return rising == (list.penalty(k) == POSITIVE_INFINITY);
    }
}
