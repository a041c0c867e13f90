package dev.farkas.simplex.factorisation;

import static dev.farkas.simplex.part.WorkVector.NEGLIGIBLE;

import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.VectorView;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Budget;

/**
 * Makes any factorisation updatable by Dantzig and Orchard-Hays's product form: {@code B = B₀ E₁ … Eₖ}, where each eta
 * matrix is the identity but for one column, the entering column of the tableau.
 */
abstract class EtaUpdated implements Factorisation {
    /** The product form is not stable, so it is renewed after this many updates at the latest. */
    private static final int MOST_UPDATES = 100;

    Budget budget = Budget.unlimited();
    private final SparseLists etas = new SparseLists();
    private final int[] places = new int[MOST_UPDATES];
    private final double[] pivots = new double[MOST_UPDATES];
    private int updates;
    private long etaEntries;
    private long etaWork;
    private long factorisationWork;

    abstract void factoriseBase(BasisMatrix basis);

    abstract void solveBase(WorkVector vector);

    abstract void solveBaseTransposed(WorkVector vector);

    abstract long baseNonZeros();

    @Override
    public final void factorise(BasisMatrix basis) {
        budget = basis.budget();
        long before = budget.work();
        etas.reset(MOST_UPDATES);
        updates = 0;
        etaEntries = 0;
        etaWork = 0;
        factoriseBase(basis);
        factorisationWork = budget.work() - before + 30L * basis.size();
    }

    @Override
    public final void solve(WorkVector vector) {
        solveBase(vector);
        double[] x = vector.values();
        long work = updates;
        for (int u = 0; u < updates; u++) {
            if (Math.abs(x[places[u]]) <= NEGLIGIBLE) continue;
            double solved = x[places[u]] / pivots[u];
            x[places[u]] = solved;
            for (int at = etas.start[u]; at < etas.end[u]; at++) x[etas.index[at]] -= solved * etas.value[at];
            work += etas.length(u);
        }
        finish(vector, work);
    }

    @Override
    public final void solveTransposed(WorkVector vector) {
        double[] y = vector.values();
        for (int u = updates - 1; u >= 0; u--) {
            double sum = y[places[u]];
            for (int at = etas.start[u]; at < etas.end[u]; at++) sum -= etas.value[at] * y[etas.index[at]];
            y[places[u]] = sum / pivots[u];
        }
        finish(vector, etaEntries);
        solveBaseTransposed(vector);
    }

    private void finish(WorkVector vector, long work) {
        if (updates == 0) return;
        vector.relist();
        etaWork += work;
        budget.charge(work + vector.size());
    }

    @Override
    public final boolean update(int place, VectorView solved) {
        if (updates == MOST_UPDATES || etaWork > factorisationWork) return false;
        etas.open(updates, solved.count());
        for (int k = 0; k < solved.count(); k++) {
            if (solved.index(k) != place) etas.put(updates, solved.index(k), solved.get(solved.index(k)));
        }
        places[updates] = place;
        pivots[updates++] = solved.get(place);
        etaEntries += solved.count();
        return true;
    }

    @Override
    public final long nonZeros() {
        return baseNonZeros() + etaEntries;
    }
}
