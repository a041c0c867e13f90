package dev.farkas.simplex.engine;

import dev.farkas.simplex.part.WorkVector;

/**
 * The infinitesimal perturbation behind {@link dev.farkas.simplex.part.Breakpoints#perturbation}. It is laid down at a
 * reference basis, so that nothing is degenerate there: the primal method moves each basic value inside its bounds, and
 * the dual method each reduced cost inside its sign, each by its own power of ε. Nothing is stored until a ratio test
 * asks.
 *
 * <p>A fixed basic variable, or a free nonbasic one, has no inside. It wins every tie and never comes back, and the
 * perturbation is laid down anew after it, as it is after any step that makes progress.
 */
final class SymbolicPerturbation {
    private static final double FIRST = -1e100;

    private final RevisedTableau tableau;
    private WorkVector column = new WorkVector(0);

    /** The sign of each variable's own power of ε, or 0 if it has none. */
    private double[] sign = new double[0];

    private boolean laidDown;

    SymbolicPerturbation(RevisedTableau tableau) {
        this.tableau = tableau;
    }

    void reset() {
        laidDown = false;
    }

    /** Returns the terms of the primal step at which a variable meets a bound, as the entering one moves this way. */
    double[] ofPrimalStep(int variable, double way) {
        Partition partition = tableau.partition;
        double[] terms = new double[tableau.form.variableCount];
        if (!partition.isBasic(variable)) return terms;
        if (tableau.bounds.isFixed(variable)) return first(terms);
        if (!laidDown) {
            layDown();
            BasicValues values = tableau.values;
            for (int row = 0; row < partition.basic.length; row++) {
                boolean nearerLower = values.value[row] - values.lower[row] <= values.upper[row] - values.value[row];
                sign[partition.basic[row]] = nearerLower ? 1 : -1;
            }
        }
        int row = partition.rowOf[variable];
        double[] inverseRow = tableau.inverseRow(row).values();
        double fall = way * tableau.column.get(row);
        for (int j = 0; j < terms.length; j++) {
            if (sign[j] != 0) terms[j] = sign[j] * tableau.form.columns.dot(j, inverseRow) / fall;
        }
        return terms;
    }

    /** Returns the terms of the dual step at which a reduced cost, falling at a signed rate, reaches zero. */
    double[] ofDualStep(int variable, double fall) {
        double[] terms = new double[tableau.form.variableCount];
        if (tableau.bounds.isFree(variable)) return first(terms);
        if (!laidDown) {
            layDown();
            System.arraycopy(tableau.partition.direction, 0, sign, 0, sign.length);
        }
        column.clear();
        tableau.addColumn(column, variable, 1);
        tableau.inverse.solve(column);
        terms[variable] = sign[variable] / fall;
        for (int k = 0; k < column.count(); k++) {
            int basic = tableau.partition.basic[column.index(k)];
            terms[basic] = -sign[basic] * column.get(column.index(k)) / fall;
        }
        return terms;
    }

    private double[] first(double[] terms) {
        terms[0] = FIRST;
        return terms;
    }

    private void layDown() {
        sign = new double[tableau.form.variableCount];
        column = new WorkVector(tableau.form.rowCount);
        laidDown = true;
    }
}
