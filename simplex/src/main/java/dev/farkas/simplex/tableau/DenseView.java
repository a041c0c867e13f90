package dev.farkas.simplex.tableau;

import dev.farkas.simplex.part.Pivot;
import dev.farkas.simplex.part.PrimalView;
import dev.farkas.simplex.part.VectorView;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Budget;
import java.util.Arrays;

/** Shows a dense tableau to a pricing rule, just as the revised method shows itself. */
final class DenseView implements PrimalView {
    /** Under big-M, a plain reduced cost is shown as at most this share of the least multiple of M. */
    private static final double BELOW_M = 1e-9;

    private final ArtificialTableau tableau;
    private final Budget budget;
    private final double[] improvement;
    private final WorkVector column;
    private final WorkVector products;

    DenseView(ArtificialTableau tableau, Budget budget) {
        this.tableau = tableau;
        this.budget = budget;
        improvement = new double[tableau.columnCount];
        column = new WorkVector(tableau.rowCount);
        products = new WorkVector(tableau.columnCount);
    }

    /**
     * Works out who may enter. Under big-M a reduced cost is a pair, the multiple of M first, and is negative if that
     * is so in dictionary order. The rule gets one double for each, which sorts as the pairs do.
     */
    void price(Phase phase) {
        Arrays.fill(improvement, 0);
        double leastPenalty = Double.POSITIVE_INFINITY;
        double largestCost = Double.MIN_NORMAL;
        int[] penaltySign = new int[tableau.firstArtificial];
        for (int j = 0; j < penaltySign.length; j++) {
            penaltySign[j] = phase == Phase.TWO || tableau.isBasic(j) ? 0 : tableau.penaltySign(j);
            if (penaltySign[j] < 0) leastPenalty = Math.min(leastPenalty, penaltyGain(j));
            largestCost = Math.max(largestCost, Math.abs(costGain(j)));
        }
        double weight =
                phase == Phase.ONE ? 0 : Double.isFinite(leastPenalty) ? BELOW_M * leastPenalty / largestCost : 1;
        for (int j = 0; j < penaltySign.length; j++) {
            if (penaltySign[j] < 0) {
                improvement[j] = penaltyGain(j) + weight * costGain(j);
            } else if (penaltySign[j] == 0 && !tableau.isBasic(j) && tableau.costSign(j) < 0) {
                improvement[j] = weight * costGain(j);
            }
        }
        budget.checkpoint((phase == Phase.TWO ? 4L : tableau.rowCount) * tableau.columnCount);
    }

    private double penaltyGain(int variable) {
        return Math.max(-tableau.grid().get(tableau.penaltyRow, variable), 1e-100);
    }

    private double costGain(int variable) {
        return -tableau.sense * tableau.grid().get(tableau.costRow, variable);
    }

    /** Makes a variable ineligible until the next {@link #price}. */
    void reject(int variable) {
        improvement[variable] = 0;
    }

    Pivot pivot(int row, int entering) {
        WorkVector entries = new WorkVector(tableau.rowCount);
        entries.copyFrom(column(entering));
        WorkVector pivotRow = new WorkVector(tableau.columnCount);
        for (int j = 0; j < tableau.firstArtificial; j++) {
            if (!tableau.isBasic(j) && tableau.grid().signum(row, j) != 0) {
                pivotRow.add(j, tableau.grid().get(row, j));
            }
        }
        return new Exchange(entering, tableau.basic(row), row, entries, pivotRow);
    }

    private record Exchange(int entering, int leaving, int row, VectorView tableauColumn, VectorView tableauRow)
            implements Pivot {}

    @Override
    public double improvement(int variable) {
        return improvement[variable];
    }

    @Override
    public double longestStep(int variable) {
        double step = Double.POSITIVE_INFINITY;
        for (int row = 0; row < tableau.rowCount; row++) {
            if (tableau.entrySign(row, variable) <= 0) continue;
            double value = tableau.valueSign(row) > 0 ? tableau.grid().get(row, tableau.side()) : 0;
            step = Math.min(step, value / tableau.grid().get(row, variable));
        }
        budget.checkpoint(tableau.rowCount);
        return step;
    }

    @Override
    public VectorView column(int variable) {
        column.clear();
        for (int row = 0; row < tableau.rowCount; row++) {
            if (tableau.grid().signum(row, variable) != 0) {
                column.add(row, tableau.grid().get(row, variable));
            }
        }
        budget.checkpoint(tableau.rowCount);
        return column;
    }

    @Override
    public VectorView columnProducts(VectorView byRow, VectorView variables) {
        products.clear();
        for (int r = 0; r < byRow.count(); r++) {
            int row = byRow.index(r);
            for (int k = 0; k < variables.count(); k++) {
                products.add(variables.index(k), byRow.get(row) * tableau.grid().get(row, variables.index(k)));
            }
            budget.checkpoint(variables.count());
        }
        return products;
    }

    @Override
    public int rowCount() {
        return tableau.rowCount;
    }

    @Override
    public int variableCount() {
        return tableau.columnCount;
    }

    @Override
    public int basicVariable(int row) {
        return tableau.basic(row);
    }

    @Override
    public boolean isBasic(int variable) {
        return tableau.isBasic(variable);
    }

    @Override
    public boolean isSlackBasis() {
        return Arrays.stream(tableau.unitColumn).allMatch(tableau::isBasic);
    }

    @Override
    public int changedCount() {
        return tableau.columnCount;
    }

    @Override
    public int changed(int k) {
        return k;
    }
}
