package dev.farkas.simplex.presolve;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.Solution;

/** The bounds that a variable had before a reduction, for putting it back at one of them. */
record ColumnBounds(int column, double lower, double upper) {
    static ColumnBounds of(WorkingLp lp, int column) {
        return new ColumnBounds(column, lp.lower[column], lp.upper[column]);
    }

    /** Makes the variable nonbasic, and returns its value. */
    double place(Solution solution, Status status) {
        solution.status[column] = status;
        solution.point[column] = valueAt(status);
        return solution.point[column];
    }

    double valueAt(Status status) {
        return status == Status.FREE ? 0 : status == Status.AT_LOWER ? lower : upper;
    }

    Status anyBound() {
        return Double.isFinite(lower) ? Status.AT_LOWER : Double.isFinite(upper) ? Status.AT_UPPER : Status.FREE;
    }
}
