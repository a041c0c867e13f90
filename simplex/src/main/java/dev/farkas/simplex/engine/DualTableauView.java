package dev.farkas.simplex.engine;

import dev.farkas.simplex.part.DualView;
import dev.farkas.simplex.part.VectorView;
import dev.farkas.simplex.part.WorkVector;

/** The window through which a dual pricing rule sees the tableau. */
final class DualTableauView extends TableauView implements DualView {
    private final BasicValues values;
    private final WorkVector solved;

    DualTableauView(RevisedTableau tableau) {
        super(tableau, tableau.form.rowCount);
        values = tableau.values;
        solved = new WorkVector(tableau.form.rowCount);
    }

    @Override
    public double infeasibility(int row) {
        double violation = values.violation(row);
        // Zeroes what is within the tolerance by a mask: a branch would be mispredicted about every other time.
        long keep = Double.doubleToRawLongBits(tolerance - violation) >> 63;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(violation) & keep);
    }

    @Override
    public boolean isEligible(int row) {
        return values.violation(row) > tolerance;
    }

    @Override
    public VectorView inverseRow(int row) {
        return tableau.inverseRow(row);
    }

    @Override
    public VectorView solve(VectorView vector) {
        solved.copyFrom(vector);
        tableau.inverse.solve(solved);
        return solved;
    }
}
