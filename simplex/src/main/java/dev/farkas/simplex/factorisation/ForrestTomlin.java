package dev.farkas.simplex.factorisation;

import dev.farkas.simplex.part.BasisMatrix;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.VectorView;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sparse LU factorisation with Forrest–Tomlin updates: {@code R L⁻¹ B = U}, where R is a product of row
 * transformations, one for each update.
 *
 * <p>An update retires the step of the leaving column and appends a new one. Its column of U is the entering column
 * after L and R, the spike; its row transformation clears the retired row. So U stays triangular in the order of the
 * steps. Entries that point to a retired step are left in place: its inverse pivot is zero, which voids them.
 */
public final class ForrestTomlin implements Factorisation {
    /** The two ways to compute a new pivot may differ by this share before the factors count as inaccurate. */
    private static final double PIVOT_AGREEMENT = 1e-8;

    /** What follows a factorisation in the solver, in units of work per row; it recomputes all values. */
    private static final int RESTART_WORK_PER_ROW = 30;

    /** Below this size there are too few updates for their second copy to pay. */
    private static final int LEAST_SIZE_FOR_ETA_COLUMNS = 4000;

    private final SparseLists lowerRows = new SparseLists();
    private final SparseLists upperColumns = new SparseLists();
    private final SparseLists rowEtas = new SparseLists();

    /** The same transformations as one lower triangle by columns, for vectors that meet few of them. */
    private final SparseLists etaColumns = new SparseLists();

    private LuFactors factors = new LuFactors(0, 0);
    private MarkowitzLu elimination = new MarkowitzLu(factors);
    private Substitution substitution = new Substitution(0);
    private Snapshot spike = new Snapshot(0);

    /** The leaving column's row of U⁻¹. */
    private Snapshot inverseRow = new Snapshot(0);

    private Budget budget = Budget.unlimited();
    private double[] unitDiagonal = new double[0];
    private int[] retired = new int[0];
    /** The inverse pivot that each retired step had. */
    private double[] retiredPivot = new double[0];

    private int updates;
    private @Nullable Mark mark;

    /** The first step with a column in L. Those before it are the column singletons. */
    private int firstLower;

    private long nonZeros;
    private long factorisationWork;

    private record Mark(int updates, long updateWork, long nonZeros) {}

    /** A vector by step, caught half way through a solve. */
    private static final class Snapshot {
        final int[] steps;
        final double[] values;
        int count;

        Snapshot(int size) {
            steps = new int[size + 1];
            values = new double[size];
        }
    }

    @Override
    public String name() {
        return "forrest-tomlin";
    }

    @Override
    public String description() {
        return "sparse LU by Markowitz's rule, with Forrest-Tomlin updates and hyper-sparse solves";
    }

    @Override
    public void factorise(BasisMatrix basis) {
        int size = basis.size();
        if (size != factors.size) allocate(size);
        budget = basis.budget();
        long before = budget.work();
        updates = 0;
        mark = null;
        if (!elimination.factorise(basis)) return;
        nonZeros = factors.finish();
        lowerRows.transpose(factors.lowerColumns, size, size);
        upperColumns.transpose(factors.upperRows, size, factors.capacity);
        rowEtas.reset(retired.length);
        if (size >= LEAST_SIZE_FOR_ETA_COLUMNS) etaColumns.reset(factors.capacity);
        substitution.setFirstUpdate(size);
        firstLower = 0;
        while (firstLower < size && factors.lowerColumns.length(firstLower) == 0) firstLower++;
        budget.charge(6 * nonZeros + 10L * size);
        factorisationWork = budget.work() - before + (long) RESTART_WORK_PER_ROW * size;
    }

    private void allocate(int size) {
        int mostUpdates = Math.min(100 + size / 4, 5000);
        factors = new LuFactors(size, size + mostUpdates);
        elimination = new MarkowitzLu(factors);
        substitution = new Substitution(factors.capacity);
        spike = new Snapshot(factors.capacity);
        inverseRow = new Snapshot(size);
        retired = new int[mostUpdates];
        retiredPivot = new double[mostUpdates];
        unitDiagonal = new double[factors.capacity];
        Arrays.fill(unitDiagonal, 1);
    }

    @Override
    public void solve(WorkVector vector) {
        solve(vector, false);
    }

    @Override
    public void solveEntering(WorkVector vector) {
        solve(vector, true);
    }

    private void solve(WorkVector vector, boolean entering) {
        int steps = factors.size + updates;
        substitution.load(vector, factors.stepOfRow);
        substitution.forward(factors.lowerColumns, unitDiagonal, firstLower, factors.size);
        if (factors.size >= LEAST_SIZE_FOR_ETA_COLUMNS && substitution.isCheaperThan(3L * updates)) {
            substitution.forward(etaColumns, unitDiagonal, 0, steps);
        } else {
            substitution.applyRowEtas(rowEtas, retired, updates);
        }
        if (entering) spike.count = substitution.copyTo(spike.steps, spike.values, steps);
        substitution.backward(upperColumns, factors.inversePivot, 0, steps);
        budget.charge(substitution.unload(vector, factors.columnOfStep, steps));
    }

    @Override
    public void solveTransposed(WorkVector vector) {
        solveTransposed(vector, false);
    }

    @Override
    public void solveLeaving(WorkVector vector) {
        solveTransposed(vector, true);
    }

    private void solveTransposed(WorkVector vector, boolean leaving) {
        int steps = factors.size + updates;
        substitution.load(vector, factors.stepOfColumn);
        substitution.forward(factors.upperRows, factors.inversePivot, 0, steps);
        if (leaving) inverseRow.count = substitution.copyTo(inverseRow.steps, inverseRow.values, steps);
        substitution.applyRowEtasTransposed(rowEtas, retired, updates);
        substitution.backward(lowerRows, unitDiagonal, firstLower, factors.size);
        budget.charge(substitution.unload(vector, factors.rowOfStep, factors.size));
    }

    /**
     * Declines once the updates have cost the solves as much work as a factorisation takes. While that extra cost grows
     * steadily, this is the moment at which the work per iteration is least.
     */
    @Override
    public boolean update(int place, VectorView solved) {
        if (updates == retired.length || substitution.updateWork() > factorisationWork) return false;
        int old = factors.stepOfColumn[place];
        int step = factors.size + updates;
        double oldPivot = 1 / factors.inversePivot[old];
        double pivot = oldPivot * solved.get(place);
        if (!(Math.abs(oldPivot * inverseRowTimesSpike() - pivot) <= PIVOT_AGREEMENT * Math.abs(pivot))) return false;

        rowEtas.open(updates, inverseRow.count - 1);
        for (int k = 0; k < inverseRow.count; k++) {
            if (inverseRow.steps[k] != old) rowEtas.put(updates, inverseRow.steps[k], oldPivot * inverseRow.values[k]);
        }
        for (int k = 0; k < inverseRow.count && factors.size >= LEAST_SIZE_FOR_ETA_COLUMNS; k++) {
            etaColumns.append(inverseRow.steps[k], step, -oldPivot * inverseRow.values[k]);
        }
        retiredPivot[updates] = factors.inversePivot[old];
        factors.inversePivot[old] = 0;
        upperColumns.open(step, spike.count);
        for (int k = 0; k < spike.count; k++) {
            if (factors.inversePivot[spike.steps[k]] == 0) continue;
            upperColumns.put(step, spike.steps[k], spike.values[k]);
            factors.upperRows.append(spike.steps[k], step, spike.values[k]);
        }
        retired[updates++] = old;
        factors.inversePivot[step] = 1 / pivot;
        factors.columnOfStep[step] = place;
        factors.stepOfColumn[place] = step;
        nonZeros += spike.count + inverseRow.count - 1;
        budget.charge(4L * spike.count + 2L * inverseRow.count);
        return true;
    }

    /** Both snapshots list their steps in rising order. */
    private double inverseRowTimesSpike() {
        double sum = 0;
        int s = 0;
        for (int k = 0; k < inverseRow.count; k++) {
            while (s < spike.count && spike.steps[s] < inverseRow.steps[k]) s++;
            if (s < spike.count && spike.steps[s] == inverseRow.steps[k]) sum += inverseRow.values[k] * spike.values[s];
        }
        return sum;
    }

    @Override
    public void mark() {
        mark = new Mark(updates, substitution.updateWork(), nonZeros);
    }

    /** Every list that an update added to has that entry at its end, so the latest update is the one to go. */
    @Override
    public boolean rewind() {
        if (mark == null) return false;
        while (updates > mark.updates) {
            int step = factors.size + --updates;
            int old = retired[updates];
            for (int at = upperColumns.start[step]; at < upperColumns.end[step]; at++) {
                factors.upperRows.end[upperColumns.index[at]]--;
            }
            if (factors.size >= LEAST_SIZE_FOR_ETA_COLUMNS) {
                for (int at = rowEtas.start[updates]; at < rowEtas.end[updates]; at++) {
                    etaColumns.end[rowEtas.index[at]]--;
                }
                etaColumns.end[old]--;
            }
            budget.charge(upperColumns.length(step) + 10);
            upperColumns.dropLast(step);
            rowEtas.dropLast(updates);
            factors.inversePivot[step] = 0;
            factors.inversePivot[old] = retiredPivot[updates];
            factors.stepOfColumn[factors.columnOfStep[step]] = old;
        }
        substitution.setUpdateWork(mark.updateWork);
        nonZeros = mark.nonZeros;
        return true;
    }

    @Override
    public long nonZeros() {
        return nonZeros;
    }
}
