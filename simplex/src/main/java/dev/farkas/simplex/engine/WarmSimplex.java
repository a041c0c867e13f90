package dev.farkas.simplex.engine;

import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.solve.Run;
import java.util.Arrays;

/**
 * The dual simplex method as a tree search needs it: many short solves after changes of bounds, with a cutoff, and a
 * way back from a trial. It skips the refinement that a certificate needs, and reads the results in place.
 *
 * <p>Indices and values are those of the program: index {@code n + i} is the activity of row {@code i}. Objectives
 * leave out the constant.
 */
public final class WarmSimplex {
    /** A search does not believe a verdict until it has checked the duals, so old factors are good enough. */
    private static final int TRUSTED_UPDATES = 200;

    private final Run run;
    private final Simplex simplex;
    private final RevisedTableau tableau;
    private final ComputationalForm form;
    private final DualSimplex dual;
    private final double[] unit;
    private final Partition markedPartition;
    private final double[] markedCosts;
    private final double[] keptWeights;
    private boolean markedFresh;
    private boolean markedPricing;
    private long markedVersion;
    private boolean cold = true;

    /** Scales the program if the options say so. */
    public WarmSimplex(Lp lp, Run run) {
        this(lp, run.configuration().get(SimplexOptions.SCALING), run);
    }

    public WarmSimplex(Lp lp, boolean scale, Run run) {
        this.run = run;
        simplex = new Simplex(lp, scale, run);
        tableau = simplex.tableau;
        form = tableau.form;
        tableau.clock.stopTiming();
        dual = (DualSimplex) simplex.method(Method.DUAL);
        dual.trustedUpdates = TRUSTED_UPDATES;
        unit = new double[form.variableCount];
        Arrays.setAll(unit, form::unit);
        markedPartition = new Partition(form.rowCount, tableau.bounds);
        markedCosts = new double[form.variableCount];
        keptWeights = new double[form.variableCount];
    }

    /** Changes the bounds of a variable or a row, which must not cross. */
    public void setBounds(int index, double lower, double upper) {
        simplex.setBounds(index, lower, upper);
    }

    /** Changes the cost of a variable. */
    public void setCost(int variable, double cost) {
        simplex.setCost(variable, cost);
    }

    /**
     * Solves from the current basis.
     *
     * @param cutoff the objective at which to stop; may be infinite
     * @param mostIterations after which the verdict is {@link Verdict#STUCK}
     * @return any verdict but {@link Verdict#NEARLY_OPTIMAL}
     */
    public Verdict solve(double cutoff, Tolerances tolerances, long mostIterations) {
        dual.cutoff = cutoff * form.objectiveFactor();
        if (cold && run.configuration().get(SimplexOptions.CRASH)) simplex.crash(Method.DUAL);
        try {
            return tableau.clock.supervise(() -> solveAndCleanUp(tolerances, mostIterations));
        } finally {
            cold = false;
            simplex.restoreTrueProblem();
        }
    }

    /** The dual method has the last word, since a caller reads its bound and its proof of infeasibility. */
    private Verdict solveAndCleanUp(Tolerances tolerances, long mostIterations) {
        Verdict verdict = dual.solve(tolerances, mostIterations, cold);
        for (int turn = 0; verdict == Verdict.NEARLY_OPTIMAL; turn++) {
            if (turn == SimplexMethod.MOST_ROUNDS) return Verdict.STUCK;
            simplex.method(Method.PRIMAL).solve(tolerances, mostIterations, false);
            simplex.restoreTrueProblem();
            verdict = dual.solve(tolerances, mostIterations, false);
        }
        return verdict;
    }

    /** Returns the bound on the objective that the last solve reached; only an estimate if it was stuck. */
    public double bound() {
        return dual.bound / form.objectiveFactor();
    }

    /** Copies the values of the variables and the rows after a solve. */
    public void readPoint(double[] point) {
        for (int j = 0; j < unit.length; j++) point[j] = tableau.values.valueOf(j) * unit[j];
    }

    /** Copies the reduced costs after an optimal solve. That of a row is its dual. */
    public void readReducedCosts(double[] costs) {
        double inverse = 1 / form.objectiveFactor();
        for (int j = 0; j < unit.length; j++) costs[j] = tableau.reducedCosts.value[j] * inverse / unit[j];
    }

    /** Returns a row's dual after a solve that was optimal or cut off. */
    public double dual(int row) {
        int slack = form.columnCount + row;
        return tableau.reducedCosts.value[slack] / form.costFactor(slack);
    }

    /** Copies Farkas multipliers after an infeasible solve. A positive one takes its row's lower side. */
    public void readMultipliers(WorkVector multipliers) {
        int row = dual.leavingRow();
        readInverseRow(row, tableau.values.value[row] > tableau.values.upper[row] ? 1 : -1, multipliers);
    }

    /** Copies the weights w for which the sum of w[i] (row i - its activity) has one basic variable, with factor ±1. */
    public void readRowWeights(int basicVariable, WorkVector weights) {
        tableau.clock.supervise(() -> {
            tableau.prepare(false);
            if (isBasic(basicVariable)) {
                readInverseRow(tableau.partition.rowOf[basicVariable], unit[basicVariable], weights);
            } else {
                weights.clear();
            }
            return weights;
        });
    }

    private void readInverseRow(int row, double factor, WorkVector weights) {
        WorkVector scaled = tableau.inverseRow(row);
        weights.clear();
        for (int k = 0; k < scaled.count(); k++) {
            int i = scaled.index(k);
            weights.add(i, -factor * scaled.get(i) / unit[form.columnCount + i]);
        }
    }

    public boolean isBasic(int index) {
        return tableau.partition.isBasic(index);
    }

    /** Returns the basic variables and rows, and as {@code ~index} those at an upper bound that might be at a lower. */
    public int[] basis() {
        Partition partition = tableau.partition;
        int count = form.rowCount;
        for (int j = 0; j < unit.length; j++) {
            if (isAtUpper(j)) count++;
        }
        int[] basis = Arrays.copyOf(partition.basic, count);
        for (int j = 0; count > form.rowCount; j++) {
            if (isAtUpper(j)) basis[--count] = ~j;
        }
        return basis;
    }

    private boolean isAtUpper(int index) {
        return tableau.partition.direction[index] * unit[index] < 0 && tableau.bounds.isBoxed(index);
    }

    /** Replaces the basis with one in the form of {@link #basis}, which is mended if need be. */
    public void setBasis(int[] basis) {
        int[] basic = new int[form.rowCount];
        int count = 0;
        for (int k = 0; k < basis.length && count < basic.length; k++) {
            if (basis[k] >= 0) basic[count++] = basis[k];
        }
        if (count < basic.length) {
            boolean[] taken = new boolean[unit.length];
            for (int k = 0; k < count; k++) taken[basic[k]] = true;
            for (int j = unit.length - 1; count < basic.length; j--) {
                if (!taken[j]) basic[count++] = j;
            }
        }
        tableau.partition.setBasic(basic);
        for (int entry : basis) {
            if (entry < 0 && !isBasic(~entry)) tableau.partition.place(~entry, unit[~entry] > 0);
        }
        cold = false;
    }

    /** Returns the pricing weights of the first entries of {@link #basis}, without their variables' scales; or NaN. */
    public float[] pricingWeights() {
        float[] weights = new float[form.rowCount];
        for (int row = 0; row < weights.length; row++) {
            double scale = unit[tableau.partition.basic[row]];
            weights[row] = (float) (dual.weight(row) * scale * scale);
        }
        return weights;
    }

    /** Replaces the basis, with the {@link #pricingWeights} of its first entries. They spare a solve many pivots. */
    public void setBasis(int[] basis, float[] weights) {
        setBasis(basis);
        Arrays.fill(keptWeights, Double.NaN);
        for (int k = 0; k < weights.length; k++) {
            if (basis[k] >= 0) keptWeights[basis[k]] = weights[k] / (unit[basis[k]] * unit[basis[k]]);
        }
        dual.keptWeights = keptWeights;
    }

    /** Remembers the basis, with its factors and pricing weights, in place of any earlier one. */
    public void mark() {
        tableau.clock.supervise(() -> {
            if (!tableau.inverse.isCurrent()) tableau.prepare(false);
            markedPartition.copyFrom(tableau.partition);
            markedFresh = tableau.reducedCosts.isFresh();
            System.arraycopy(tableau.reducedCosts.value, 0, markedCosts, 0, markedCosts.length);
            markedPricing = dual.markPricing();
            markedVersion = tableau.partition.version();
            tableau.inverse.mark();
            return this;
        });
    }

    /** Goes back to the marked basis, which stays marked. The costs must be as they were; bounds are left alone. */
    public void rewind() {
        tableau.clock.supervise(() -> {
            boolean moved = tableau.partition.version() != markedVersion;
            if (!moved && tableau.reducedCosts.isFresh()) return this;
            tableau.partition.copyFrom(markedPartition);
            System.arraycopy(markedCosts, 0, tableau.reducedCosts.value, 0, markedCosts.length);
            tableau.reducedCosts.setFresh(markedFresh);
            if (markedPricing) dual.rewindPricing();
            markedVersion = tableau.partition.version();
            tableau.inverse.rewind();
            run.budget().charge(unit.length);
            return this;
        });
    }

    /** Adds the counts so far to the run's statistics. */
    public void book() {
        tableau.tally.moveTo(run);
    }
}
