package dev.farkas.simplex.engine;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.algebra.BasisVectors;
import dev.farkas.simplex.algebra.Entries;
import dev.farkas.simplex.factorisation.ForrestTomlin;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Scaling;
import dev.farkas.solve.Budget;
import java.util.function.IntToDoubleFunction;

/** The vectors of a basis in doubles. Zero is judged in the scaled program, and the entries are then unscaled. */
public final class RoundedVectors implements BasisVectors {
    private static final double ZERO = 1e-9;

    private final RevisedTableau tableau;
    private final ComputationalForm form;
    private final Budget budget;
    private final Status[] status;

    public RoundedVectors(Lp lp, Status[] basis, Budget budget) {
        this.budget = budget;
        form = new ComputationalForm(lp, Scaling.of(lp, budget));
        tableau = new RevisedTableau(form, new ForrestTomlin(), budget);
        tableau.setBasis(basis);
        status = new Evidence(tableau).solution().status;
    }

    @Override
    public Status status(int index) {
        return status[index];
    }

    @Override
    public Entries point() {
        return j -> tableau.values.valueOf(j) * form.unit(j) + 0.0;
    }

    @Override
    public Entries room(int way) {
        return j -> {
            double x = tableau.values.valueOf(j);
            double room = way * form.unit(j) > 0 ? tableau.bounds.upper[j] - x : x - tableau.bounds.lower[j];
            return Math.abs(room) <= ZERO + 1e-13 * Math.abs(x) ? 0 : room * Math.abs(form.unit(j));
        };
    }

    @Override
    public Entries reducedCosts() {
        return unscaled(tableau.reducedCosts.value, j -> 1 / form.costFactor(j));
    }

    @Override
    public Entries edge(int nonbasic) {
        double[] move = new double[form.variableCount];
        move[nonbasic] = 1;
        tableau.refinement.refinePoint(move, 2);
        budget.checkpoint(form.variableCount);
        return unscaled(move, j -> form.unit(j) / form.unit(nonbasic));
    }

    @Override
    public Entries costEffect(int variable) {
        double[] change = new double[form.variableCount];
        change[variable] = 1;
        double[] y = new double[form.rowCount];
        if (tableau.partition.isBasic(variable)) tableau.refinement.refineDuals(y, change, 2);
        for (int j = 0; j < change.length; j++) change[j] -= form.columns.dot(j, y);
        budget.checkpoint(form.columns.entryCount());
        return unscaled(change, j -> form.unit(variable) / form.unit(j));
    }

    private static Entries unscaled(double[] scaled, IntToDoubleFunction factor) {
        return j -> Math.abs(scaled[j]) <= ZERO ? 0 : scaled[j] * factor.applyAsDouble(j);
    }
}
