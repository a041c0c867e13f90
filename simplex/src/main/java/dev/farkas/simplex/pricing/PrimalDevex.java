package dev.farkas.simplex.pricing;

import dev.farkas.simplex.part.Pivot;
import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalView;

/** Devex for the primal method: a column's weight estimates its length in the rows of the reference framework. */
public final class PrimalDevex implements PrimalPricing {
    private DevexWeights weights = new DevexWeights(0, 0);

    @Override
    public String name() {
        return "devex";
    }

    @Override
    public String description() {
        return "the variable with the largest reduced cost per estimated length of its edge";
    }

    @Override
    public void start(PrimalView view) {
        weights = new DevexWeights(view.variableCount(), view.variableCount());
    }

    @Override
    public int chooseEntering(PrimalView view) {
        if (weights.needsReset()) {
            weights.reset(variable -> !view.isBasic(variable));
            for (int j = 0; j < view.variableCount(); j++) weights.rank(j, view.improvement(j));
        }
        for (int k = 0; k < view.changedCount(); k++) {
            weights.rank(view.changed(k), view.improvement(view.changed(k)));
        }
        return weights.best();
    }

    @Override
    public void pivoting(PrimalView view, Pivot pivot) {
        double exact = weights.inFramework(pivot.entering());
        for (int k = 0; k < pivot.tableauColumn().count(); k++) {
            int row = pivot.tableauColumn().index(k);
            double entry = pivot.tableauColumn().get(row);
            exact += weights.inFramework(view.basicVariable(row)) * entry * entry;
        }
        weights.update(pivot.entering(), pivot.leaving(), exact, pivot.tableauRow(), pivot.element());
    }
}
