package dev.farkas.simplex.engine;

import dev.farkas.simplex.oversight.BreakpointList;
import dev.farkas.simplex.oversight.PartClock.Account;
import dev.farkas.simplex.oversight.Tally.Event;
import dev.farkas.simplex.part.DualPricing;
import dev.farkas.simplex.part.DualRatioTest;
import dev.farkas.simplex.part.RatioTest;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.simplex.pricing.DualBland;
import dev.farkas.solve.Run;

/**
 * The dual simplex method on bounded variables. It keeps the reduced costs feasible, and drives basic variables that
 * are outside their bounds out of the basis. Phase one is the same loop on {@linkplain Bounds#useArtificial artificial
 * bounds}.
 */
final class DualSimplex extends SimplexMethod {
    private static final double[] NO_WEIGHTS = {};

    private final DualPricing pricing;
    private final DualPricing bland = new DualBland();
    private final DualTableauView view;
    private final DualFeasibility feasibility;
    private final BreakpointList breakpoints;
    private final Evidence evidence;
    private int leavingRow;

    /** In a search, the scaled objective at which the method may stop; otherwise NaN. */
    double cutoff = Double.NaN;
    /** In a search, a bound on the scaled objective: proved at each recomputation, and followed through the pivots. */
    double bound;

    /** The weights by variable, or NaN, that the pricing rule gets at its next start. */
    double[] keptWeights = NO_WEIGHTS;

    DualSimplex(RevisedTableau tableau, Evidence evidence, DualPricing pricing, DualRatioTest ratioTest, Run run) {
        super(tableau, pricing, ratioTest, run);
        this.pricing = pricing;
        this.evidence = evidence;
        view = new DualTableauView(tableau);
        feasibility = new DualFeasibility(tableau, random, safeguards.shifting());
        breakpoints = new BreakpointList(tableau.form.variableCount) {
            @Override
            public double[] perturbation(int k) {
                return symbolic.ofDualStep(variable(k), (leavesAtUpper() ? 1 : -1) * tableau.pivotRow.get(variable(k)));
            }
        };
    }

    @Override
    Verdict solve() {
        view.tolerance = tolerances.primal();
        feasibility.tolerance = tolerances.dual();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            tableau.prepare(false);
            tableau.recomputeReducedCosts(tolerances);
            feasibility.placeBySign();
            if (isColdStart() && round == 0 && safeguards.perturbation()) {
                tableau.tally.add(Event.PERTURBATIONS);
                perturb();
            }
            boolean hasRay = !feasibility.holdsForTrueBounds() && phaseOne();
            Stop stop = runPhase();
            boolean modified = tableau.reducedCosts.isModified();
            tableau.reducedCosts.restore();
            if (stop == Stop.STUCK) return Verdict.STUCK;
            if (stop == Stop.LOOKS_UNBLOCKED) {
                if (!isInSearch()) evidence.proveRowInfeasible(leavingRow);
                return Verdict.INFEASIBLE;
            }
            if (hasRay) return Verdict.UNBOUNDED;
            if (modified) tableau.recomputeReducedCosts(tolerances);
            if (bound >= cutoff) return Verdict.CUT_OFF;
            if (tableau.reducedCosts.largestViolation() <= tolerances.dual()) return Verdict.OPTIMAL;
            if (run.fallBack("primal clean-up")) return Verdict.NEARLY_OPTIMAL;
        }
        return Verdict.STUCK;
    }

    /**
     * Finds a dual feasible basis. If there is none, the optimum of phase one is an improving ray: that is recorded,
     * and costs are shifted so that phase two looks for a feasible point. Returns whether there is such a ray.
     */
    private boolean phaseOne() {
        inPhaseOne = true;
        tableau.bounds.useArtificial();
        feasibility.placeBySign();
        boolean hasRay = runPhase() == Stop.LOOKS_OPTIMAL
                && !feasibility.holdsForTrueBounds()
                && evidence.offerRay(tableau.values.point(), tolerances.dual());
        inPhaseOne = false;
        tableau.bounds.restore();
        feasibility.placeBySign();
        feasibility.enforce(true);
        return hasRay;
    }

    @Override
    Stop iterate() {
        Stop stop = Stop.NONE;
        while (stop == Stop.NONE) {
            leavingRow = chooseLeaving();
            if (leavingRow == DualPricing.NONE) return Stop.LOOKS_OPTIMAL;
            tableau.computeRow(leavingRow);
            int chosen = chooseEntering();
            if (chosen == RatioTest.NONE) {
                if (!inPhaseOne) return Stop.LOOKS_UNBLOCKED;
                reject(); // zero is feasible in phase one, so this row is wrong by rounding
                continue;
            }
            tableau.computeColumn(breakpoints.variable(chosen));
            if (needsFreshFactors()) return Stop.FACTORS_INACCURATE;
            if (isBadPivot()) {
                reject();
            } else {
                stop = pivot(chosen);
            }
        }
        return stop;
    }

    private int chooseLeaving() {
        tableau.clock.switchTo(pricingAccount);
        return vetted((usingBland ? bland : pricing).chooseLeaving(view));
    }

    /** The breakpoints are the variables whose move brings the leaving one nearer to its bound. */
    private int chooseEntering() {
        tableau.clock.switchTo(ratioTestAccount);
        double sign = leavesAtUpper() ? 1 : -1;
        double least = tolerances.pivot();
        int[] listed = tableau.pivotRow.indices();
        double[] entries = tableau.pivotRow.values();
        double[] direction = tableau.partition.direction;
        int[] candidates = breakpoints.variable;
        int count = 0;
        for (int k = 0, total = tableau.pivotRow.count(); k < total; k++) {
            int j = listed[k];
            double rate = direction[j] == 0 ? Math.abs(entries[j]) : sign * entries[j] * direction[j];
            candidates[count] = j;
            count += (int) (Double.doubleToRawLongBits(least - rate) >>> 63); // rate > least, without a branch
        }
        double[] reduced = tableau.reducedCosts.value;
        Bounds bounds = tableau.bounds;
        breakpoints.reset(tableau.values.violation(leavingRow) - tolerances.primal(), tolerances.dual());
        for (int k = 0; k < count; k++) {
            int j = candidates[k];
            double rate = Math.abs(entries[j]);
            double distance = reduced[j] * Math.copySign(1, sign * entries[j]);
            breakpoints.add(j, distance, rate, rate * (bounds.upper[j] - bounds.lower[j]));
        }
        int chosen = chooseBreakpoint(breakpoints);
        tableau.clock.switchTo(tableau.clock.engine);
        return chosen;
    }

    private Stop pivot(int chosen) {
        run.budget().startIteration();
        int entering = tableau.entering();
        int leaving = tableau.leaving();
        boolean atUpper = leavesAtUpper();
        if (!usingBland) {
            tableau.clock.switchTo(pricingAccount);
            pricing.pivoting(view, tableau);
            tableau.clock.switchTo(tableau.clock.engine);
        }
        WorkVector flipped = feasibility.step(breakpoints.distance(chosen) < 0);
        BasicValues values = tableau.values;
        double before = values.value[leavingRow];
        values.move(flipped, 1);
        double excess = values.value[leavingRow] - (atUpper ? values.upper[leavingRow] : values.lower[leavingRow]);
        double step = excess / tableau.element();
        bound += feasibility.flipGain()
                - tableau.reducedCosts.value[leaving] * (before - values.value[leavingRow] + excess);
        tableau.exchange(step, atUpper);
        view.noteChanges(tableau.column);
        view.noteChanges(flipped);
        Stop stop = stepped(entering, leaving, step, breakpoints.distance(chosen));
        return stop == Stop.NONE && bound >= cutoff ? Stop.LOOKS_CUT_OFF : stop;
    }

    /** Returns the row in which the last solve found the program infeasible. */
    int leavingRow() {
        return leavingRow;
    }

    /** Returns the pricing rule's weight of a row, or NaN. */
    double weight(int row) {
        return isPricingCurrent() ? pricing.weight(row) : Double.NaN;
    }

    /** Has the pricing rule remember its state, and returns whether that belongs to the present basis. */
    boolean markPricing() {
        if (!isPricingCurrent()) return false;
        Account caller = tableau.clock.switchTo(pricingAccount);
        pricing.mark();
        tableau.clock.switchTo(caller);
        return true;
    }

    void rewindPricing() {
        Account caller = tableau.clock.switchTo(pricingAccount);
        if (pricing.rewind()) setPricingCurrent();
        tableau.clock.switchTo(caller);
    }

    /** A search wants no reports of progress, and reads its proofs off the tableau by itself. */
    private boolean isInSearch() {
        return !Double.isNaN(cutoff);
    }

    private boolean leavesAtUpper() {
        return tableau.values.value[leavingRow] > tableau.values.upper[leavingRow];
    }

    /** Hides the leaving row's bounds until the values are next recomputed. */
    private void reject() {
        tableau.values.lower[leavingRow] = Double.NEGATIVE_INFINITY;
        tableau.values.upper[leavingRow] = Double.POSITIVE_INFINITY;
        rejected(leavingRow);
    }

    @Override
    boolean recompute() {
        tableau.recomputeReducedCosts(tolerances);
        feasibility.enforce(safeguards.shifting());
        tableau.recomputeValues(tolerances);
        bound = Double.NEGATIVE_INFINITY;
        if (!isInSearch()) {
            run.report(phase(), inPhaseOne ? Double.NaN : tableau.userObjective(), tableau.values.totalViolation());
        } else if (!inPhaseOne) {
            bound = tableau.reducedCosts.bound(tableau.bounds, tableau.values, tolerances.dual());
        }
        return inPhaseOne ? !feasibility.holdsForTrueBounds() : !(bound >= cutoff);
    }

    @Override
    boolean perturb() {
        feasibility.perturb();
        return false;
    }

    @Override
    void startPricing() {
        pricing.start(view);
        for (int row = 0; row < tableau.form.rowCount && keptWeights.length > 0; row++) {
            double kept = keptWeights[tableau.partition.basic[row]];
            if (!Double.isNaN(kept)) pricing.resume(row, kept);
        }
        keptWeights = NO_WEIGHTS;
    }

    @Override
    TableauView view() {
        return view;
    }

    @Override
    String name() {
        return "dual";
    }
}
