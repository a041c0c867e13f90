package dev.farkas.simplex.pricing;

import dev.farkas.simplex.part.DualPricing;
import dev.farkas.simplex.part.DualView;
import dev.farkas.simplex.part.Pivot;
import dev.farkas.simplex.part.VectorView;
import java.util.Arrays;

/**
 * Forrest and Goldfarb's dual steepest edge. Keeps weight[i] = ‖row i of B⁻¹‖² across pivots, for one extra solve a
 * pivot, and chooses the largest infeasibility² / weight.
 *
 * <p>Away from the slack basis a weight is unknown (NaN) until its row is first eligible, so a warm start pays only for
 * the rows that it looks at. At a basis whose weights a search has not kept, a variable starts with its last.
 */
public final class DualSteepestEdge implements DualPricing {
    /** Cancellation in the update can leave a weight that is tiny or negative. */
    private static final double LEAST_WEIGHT = 1e-4;

    /** A row whose weight turns out to be this many times larger than was thought has to compete again. */
    private static final double SURPRISE = 4;

    private static final double MOST_WEIGHT = 1e100;

    private double[] weight = new double[0];
    /** The weight of each variable's row when that was last computed. */
    private double[] lastWeight = new double[0];

    private double[] marked = new double[0];
    private Ranking ranking = new Ranking(0);

    @Override
    public String name() {
        return "steepest-edge";
    }

    @Override
    public String description() {
        return "the row with the largest infeasibility per unit length of its dual edge";
    }

    @Override
    public void start(DualView view) {
        if (lastWeight.length != view.variableCount()) {
            weight = new double[view.rowCount()];
            ranking = new Ranking(weight.length);
            lastWeight = new double[view.variableCount()];
            Arrays.fill(lastWeight, Double.NaN);
        }
        boolean slackBasis = view.isSlackBasis();
        Arrays.setAll(weight, row -> slackBasis ? 1 : lastWeight[view.basicVariable(row)]);
    }

    @Override
    public int chooseLeaving(DualView view) {
        for (int k = 0, count = view.changedCount(); k < count; k++) rank(view, view.changed(k));
        while (true) {
            int row = ranking.best();
            if (row == NONE) return NONE;
            double expected = weight[row];
            compute(view, row);
            if (!(weight[row] > SURPRISE * expected)) return row;
            rank(view, row);
        }
    }

    private void compute(DualView view, int row) {
        weight[row] = Math.min(view.inverseRow(row).squaredNorm(), MOST_WEIGHT);
        lastWeight[view.basicVariable(row)] = weight[row];
    }

    private void rank(DualView view, int row) {
        double infeasibility = view.infeasibility(row);
        if (!(weight[row] <= MOST_WEIGHT)) {
            if (infeasibility == 0) {
                ranking.set(row, 0);
                return;
            }
            compute(view, row);
        }
        ranking.set(row, infeasibility * infeasibility / weight[row]);
    }

    @Override
    public void pivoting(DualView view, Pivot pivot) {
        VectorView column = pivot.tableauColumn();
        VectorView overlap = view.solve(view.inverseRow(pivot.row()));
        double inverse = 1 / pivot.element();
        double pivotWeight = weight[pivot.row()] * inverse * inverse;
        for (int k = 0, count = column.count(); k < count; k++) {
            int row = column.index(k);
            double entry = column.get(row);
            double updated = weight[row] + entry * (entry * pivotWeight - 2 * inverse * overlap.get(row));
            weight[row] = updated < LEAST_WEIGHT ? LEAST_WEIGHT : updated;
        }
        weight[pivot.row()] = Math.max(pivotWeight, LEAST_WEIGHT);
    }

    @Override
    public double weight(int row) {
        return weight[row];
    }

    @Override
    public void resume(int row, double known) {
        weight[row] = Math.max(known, LEAST_WEIGHT);
    }

    @Override
    public void mark() {
        if (marked.length != weight.length) marked = new double[weight.length];
        System.arraycopy(weight, 0, marked, 0, weight.length);
    }

    @Override
    public boolean rewind() {
        System.arraycopy(marked, 0, weight, 0, weight.length);
        return true;
    }
}
