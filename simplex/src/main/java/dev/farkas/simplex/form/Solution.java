package dev.farkas.simplex.form;

import dev.farkas.simplex.Basis.Status;
import java.util.Arrays;

/** A basic solution of an {@link Lp}. It need be neither primal nor dual feasible. */
public final class Solution {
    /** The value of each variable. */
    public final double[] point;

    /** The dual of each row. */
    public final double[] duals;

    /** The reduced cost of each variable. */
    public final double[] reducedCosts;

    /** The status of each variable, then of each row. For equal bounds it tells the side that the dual's sign needs. */
    public final Status[] status;

    /** Creates one that is zero and basic throughout. */
    public Solution(int columnCount, int rowCount) {
        point = new double[columnCount];
        duals = new double[rowCount];
        reducedCosts = new double[columnCount];
        status = new Status[columnCount + rowCount];
        Arrays.fill(status, Status.BASIC);
    }

    /** Returns a row's place in {@link #status}. */
    public int placeOfRow(int row) {
        return point.length + row;
    }
}
