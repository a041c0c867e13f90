package dev.farkas.simplex.engine;

import dev.farkas.plugin.Configuration;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Scaling;
import dev.farkas.simplex.form.Solution;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A simplex engine for one {@link Lp}, made to be solved again and again. After {@link #setBounds} or {@link #setCost}
 * the next solve goes on with the same basis, factors and pricing weights. When rows or columns change, a new engine
 * takes over through {@link #setBasis}, for the price of one factorisation.
 *
 * <p>Indices and values are those of the program: index {@code n + i} is the activity of row {@code i}.
 */
public final class Simplex {
    private final Run run;
    final RevisedTableau tableau;
    private final Evidence evidence;
    private final Map<Method, SimplexMethod> methods = new EnumMap<>(Method.class);
    private boolean cold = true;

    public Simplex(Lp lp, boolean scale, Run run) {
        this.run = run;
        ComputationalForm form = new ComputationalForm(lp, scale ? Scaling.of(lp, run.budget()) : Scaling.none(lp));
        tableau = new RevisedTableau(form, run.configuration().create(SimplexOptions.FACTORISATION), run.budget());
        evidence = new Evidence(tableau);
    }

    /** Replaces the slack basis with a triangular one that suits a method. */
    public void crash(Method method) {
        tableau.partition.setBasic(Crash.basis(tableau, method));
        run.budget().checkpoint(6L * tableau.form.columns.entryCount());
    }

    /** Replaces the basis, which is mended if it has the wrong size or is singular. */
    public void setBasis(Status[] status) {
        tableau.setBasis(status);
        cold = false;
    }

    /** Returns the status of each variable and row. */
    public Status[] basis() {
        return evidence.statuses();
    }

    /** Changes the bounds of a variable or a row, which must not cross. */
    public void setBounds(int index, double lower, double upper) {
        tableau.form.setBounds(tableau.bounds, index, lower, upper);
        if (!tableau.partition.isBasic(index)) tableau.partition.place(index, tableau.partition.direction[index] < 0);
    }

    /** Changes the cost of a variable, or of a row's activity, in the minimised objective. */
    public void setCost(int variable, double cost) {
        tableau.reducedCosts.trueCost[variable] = cost * tableau.form.costFactor(variable);
        tableau.reducedCosts.cost[variable] = tableau.reducedCosts.trueCost[variable];
        tableau.reducedCosts.setFresh(false);
    }

    /**
     * Runs a method from the current basis, and lets the other one clean up after it if fallbacks are allowed.
     *
     * @param mostIterations after which a method counts as stuck
     * @return any verdict but {@link Verdict#NEARLY_OPTIMAL}
     * @throws LimitException when the budget runs out; the engine then has a valid basis, and can go on later
     */
    public Verdict solve(Method first, Tolerances tolerances, long mostIterations) {
        return guarded(() -> {
            Method next = first;
            for (int turn = 0; turn < SimplexMethod.MOST_ROUNDS; turn++, next = next.other()) {
                boolean wasCold = cold;
                cold = false;
                Verdict verdict = method(next).solve(tolerances, mostIterations, wasCold);
                if (verdict == Verdict.STUCK) blameFactorisationIfWrong();
                if (verdict != Verdict.NEARLY_OPTIMAL) return verdict;
            }
            return Verdict.STUCK;
        });
    }

    /** Fails the solve if the factorisation is the reason that no verdict, or no valid proof, can be had. */
    public void blameFactorisationIfWrong() {
        if (!tableau.inverse.isCurrent() || tableau.inverse.updates() > 0) tableau.inverse.factorise();
        tableau.inverse.probe();
    }

    /** Tells whether a pivot has been put off as tiny or inaccurate, which is a sign of an ill-conditioned program. */
    public boolean hasRejectedPivots() {
        return methods.values().stream().anyMatch(method -> method.hasRejected);
    }

    /** Returns the current basic solution, refined. */
    public Solution solution() {
        return guarded(evidence::solution);
    }

    /** Returns the point at which the last solve was stopped by a limit, with no further work on the basis. */
    public Solution interruptedSolution() {
        Solution solution = new Solution(tableau.form.columnCount, tableau.form.rowCount);
        Arrays.setAll(solution.point, j -> tableau.values.valueOf(j) * tableau.form.unit(j));
        Arrays.setAll(solution.status, evidence::status);
        return solution;
    }

    /** Returns the largest scaled violation of a bound in the last {@link #solution}. */
    public double primalViolation() {
        return tableau.values.largestViolation();
    }

    /** Returns the largest scaled reduced cost of the wrong sign in the last {@link #solution}. */
    public double dualViolation() {
        return tableau.reducedCosts.largestViolation();
    }

    /** Returns Farkas multipliers after {@link Verdict#INFEASIBLE}, with those below a share of the largest zeroed. */
    public double[] multipliers(double noise) {
        return evidence.multipliers(noise);
    }

    /** Returns the ray after {@link Verdict#UNBOUNDED}, with entries below a share of the largest zeroed. */
    public double[] ray(double noise) {
        return evidence.ray(noise);
    }

    /** Returns what defines the last ray or Farkas proof, if there has been one. */
    public @Nullable Witness witness() {
        return evidence.witness();
    }

    SimplexMethod method(Method method) {
        return methods.computeIfAbsent(method, this::create);
    }

    private SimplexMethod create(Method method) {
        Configuration options = run.configuration();
        return method == Method.DUAL
                ? new DualSimplex(
                        tableau,
                        evidence,
                        options.create(SimplexOptions.DUAL_PRICING),
                        options.create(SimplexOptions.DUAL_RATIO_TEST),
                        run)
                : new PrimalSimplex(
                        tableau,
                        evidence,
                        options.create(SimplexOptions.PRIMAL_PRICING),
                        options.create(SimplexOptions.PRIMAL_RATIO_TEST),
                        run);
    }

    /** Runs code that calls parts. Whatever happens, the true problem is restored and the statistics are booked. */
    private <T> T guarded(Supplier<T> work) {
        try {
            return tableau.clock.supervise(work);
        } finally {
            restoreTrueProblem();
            bookStatistics();
        }
    }

    void restoreTrueProblem() {
        tableau.reducedCosts.restore();
        if (!tableau.bounds.isModified()) return;
        tableau.bounds.restore();
        Partition partition = tableau.partition;
        for (int j = 0; j < tableau.form.variableCount; j++) {
            if (!partition.isBasic(j)) partition.place(j, partition.direction[j] < 0);
        }
    }

    private void bookStatistics() {
        tableau.tally.moveTo(run);
        for (SimplexMethod method : methods.values()) {
            method.pricingAccount.moveTo(run);
            method.ratioTestAccount.moveTo(run);
        }
        tableau.multiplying.moveTo(run);
        tableau.inverse.factorising.moveTo(run);
        tableau.inverse.solving.moveTo(run);
        tableau.clock.engine.moveTo(run);
    }
}
