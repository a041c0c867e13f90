package dev.farkas.simplex.pricing;

import dev.farkas.simplex.part.DualPricing;
import dev.farkas.simplex.part.DualView;
import dev.farkas.simplex.part.Pivot;

/** Devex for the dual method: a row's weight estimates its length in the columns of the reference framework. */
public final class DualDevex implements DualPricing {
    private DevexWeights weights = new DevexWeights(0, 0);

    @Override
    public String name() {
        return "devex";
    }

    @Override
    public String description() {
        return "the row with the largest infeasibility per estimated length of its dual edge";
    }

    @Override
    public void start(DualView view) {
        weights = new DevexWeights(view.rowCount(), view.variableCount());
    }

    @Override
    public int chooseLeaving(DualView view) {
        if (weights.needsReset()) {
            weights.reset(view::isBasic);
            for (int row = 0; row < view.rowCount(); row++) weights.rank(row, view.infeasibility(row));
        }
        for (int k = 0; k < view.changedCount(); k++) {
            weights.rank(view.changed(k), view.infeasibility(view.changed(k)));
        }
        return weights.best();
    }

    @Override
    public void pivoting(DualView view, Pivot pivot) {
        double exact = weights.inFramework(pivot.leaving());
        for (int k = 0; k < pivot.tableauRow().count(); k++) {
            int variable = pivot.tableauRow().index(k);
            double entry = pivot.tableauRow().get(variable);
            exact += weights.inFramework(variable) * entry * entry;
        }
        weights.update(pivot.row(), pivot.row(), exact, pivot.tableauColumn(), pivot.element());
    }
}
