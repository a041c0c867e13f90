package dev.farkas.simplex.engine;

import dev.farkas.simplex.form.CompressedMatrix;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Scaling;
import java.util.Arrays;

/**
 * An {@link Lp} as the methods see it: scaled, and with a slack for each row, so that the constraints are {@code A x +
 * s = 0} and bounds. A slack is minus its row's activity. This class converts between the two.
 */
final class ComputationalForm {
    final int rowCount;
    final int columnCount;
    final int variableCount;

    /** The scaled columns, followed by the slacks' unit columns. */
    final CompressedMatrix columns;

    private final Lp lp;
    private final Scaling scaling;

    ComputationalForm(Lp lp, Scaling scaling) {
        this.lp = lp;
        this.scaling = scaling;
        rowCount = lp.rowCount;
        columnCount = lp.columnCount;
        variableCount = columnCount + rowCount;
        int entries = lp.columns.entryCount();
        int[] start = Arrays.copyOf(lp.columns.start, variableCount + 1);
        int[] index = Arrays.copyOf(lp.columns.index, entries + rowCount);
        double[] value = new double[index.length];
        for (int j = 0; j < columnCount; j++) {
            for (int k = start[j]; k < start[j + 1]; k++) {
                value[k] = scaling.row[index[k]] * lp.columns.value[k] * scaling.column[j];
            }
        }
        for (int i = 0; i < rowCount; i++) {
            index[entries + i] = i;
            value[entries + i] = 1;
            start[columnCount + i + 1] = entries + i + 1;
        }
        columns = new CompressedMatrix(start, index, value);
    }

    Bounds newBounds() {
        Bounds bounds = new Bounds(new double[variableCount], new double[variableCount]);
        for (int j = 0; j < variableCount; j++) setBounds(bounds, j, lp.lower[j], lp.upper[j]);
        return bounds;
    }

    double[] newCosts() {
        double[] cost = new double[variableCount];
        for (int j = 0; j < columnCount; j++) cost[j] = lp.cost[j] * costFactor(j);
        return cost;
    }

    /** Sets the bounds of a variable, or of a row's activity, given in the program's units. */
    void setBounds(Bounds bounds, int variable, double lower, double upper) {
        double unit = unit(variable);
        bounds.setTrue(variable, (unit > 0 ? lower : upper) / unit, (unit > 0 ? upper : lower) / unit);
    }

    boolean isSlack(int variable) {
        return variable >= columnCount;
    }

    /** Returns what one unit of a variable here is in the program: for a slack, in its row's activity. */
    double unit(int variable) {
        return isSlack(variable) ? -1 / scaling.row[variable - columnCount] : scaling.column[variable];
    }

    /** Returns the factor from a variable's cost in the program to its cost here. */
    double costFactor(int variable) {
        return scaling.cost * unit(variable);
    }

    double unscaledDual(int row, double dual) {
        return dual * scaling.row[row] / scaling.cost;
    }

    /** Returns the factor from the program's objective to the objective here. */
    double objectiveFactor() {
        return scaling.cost;
    }

    double userObjective(double scaledObjective) {
        return lp.labels.userObjective(scaledObjective / scaling.cost);
    }

    String name(int variable) {
        String name = lp.labels.names().apply(variable);
        return isSlack(variable) ? "slack(" + name + ")" : name;
    }
}
