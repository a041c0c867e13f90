package dev.farkas.simplex.pricing;

import dev.farkas.simplex.part.Pivot;
import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalView;
import dev.farkas.simplex.part.VectorView;
import java.util.Arrays;

/**
 * Goldfarb and Reid's steepest edge. Keeps weight[j] = 1 + ‖column j of the tableau‖² across pivots, for one extra
 * solve and one extra product a pivot, and chooses the largest reduced cost² / weight. A weight is unknown (NaN) until
 * its variable is first eligible.
 */
public final class PrimalSteepestEdge implements PrimalPricing {
    private static final double MOST_WEIGHT = 1e100;

    private double[] weight = new double[0];
    private Ranking ranking = new Ranking(0);

    @Override
    public String name() {
        return "steepest-edge";
    }

    @Override
    public String description() {
        return "the variable with the largest reduced cost per unit length of its edge";
    }

    @Override
    public void start(PrimalView view) {
        weight = new double[view.variableCount()];
        Arrays.fill(weight, Double.NaN);
        ranking = new Ranking(weight.length);
    }

    @Override
    public int chooseEntering(PrimalView view) {
        for (int k = 0, count = view.changedCount(); k < count; k++) {
            int variable = view.changed(k);
            double improvement = view.improvement(variable);
            if (improvement > 0 && !(weight[variable] <= MOST_WEIGHT)) {
                weight[variable] = Math.min(1 + view.column(variable).squaredNorm(), MOST_WEIGHT);
            }
            ranking.set(variable, improvement > 0 ? improvement * improvement / weight[variable] : 0);
        }
        return ranking.best();
    }

    @Override
    public void pivoting(PrimalView view, Pivot pivot) {
        VectorView row = pivot.tableauRow();
        VectorView overlap = view.columnProducts(pivot.tableauColumn(), row);
        double enteringWeight = 1 + pivot.tableauColumn().squaredNorm();
        double inverse = 1 / pivot.element();
        for (int k = 0, count = row.count(); k < count; k++) {
            int variable = row.index(k);
            double ratio = row.get(variable) * inverse;
            double updated = weight[variable] + ratio * (ratio * enteringWeight - 2 * overlap.get(variable));
            double least = 1 + ratio * ratio;
            weight[variable] = updated < least ? least : updated;
        }
        weight[pivot.leaving()] = enteringWeight * inverse * inverse;
    }
}
