package dev.farkas.simplex.engine;

import dev.farkas.plugin.Part;
import dev.farkas.simplex.oversight.BreakpointList;
import dev.farkas.simplex.oversight.CycleWatch;
import dev.farkas.simplex.oversight.PartClock.Account;
import dev.farkas.simplex.oversight.Safeguards;
import dev.farkas.simplex.oversight.StepText;
import dev.farkas.simplex.oversight.Tally.Event;
import dev.farkas.simplex.part.RatioTest;
import dev.farkas.simplex.part.WorkVector;
import dev.farkas.simplex.ratiotest.TextbookRatioTest;
import dev.farkas.solve.Run;
import java.util.SplittableRandom;

/**
 * What the primal and the dual method share: believing nothing until it has been seen on fresh values, refusing bad
 * pivots, and getting out of stalls.
 */
abstract sealed class SimplexMethod permits PrimalSimplex, DualSimplex {
    /** Why a run of iterations ended. */
    enum Stop {
        /** It has not: the loop can go on. */
        NONE,
        LOOKS_OPTIMAL,
        /** No breakpoint ends the step: unbounded in the primal method, infeasible in the dual. */
        LOOKS_UNBLOCKED,
        /** The objective seems to have passed the cutoff. */
        LOOKS_CUT_OFF,
        /** The working problem has changed, so its values must be recomputed. */
        PROBLEM_CHANGED,
        FACTORS_WORN,
        FACTORS_INACCURATE,
        STUCK
    }

    /** Times that perturbations and shifts may be removed, and the method run again, before it counts as stuck. */
    static final int MOST_ROUNDS = 30;

    /** A pivot below this, or this share of a tenth of its column, is taken only if there is no other. */
    private static final double SMALL_PIVOT = 1e-7;

    /** The share by which the pivot may differ between its row and its column. */
    private static final double PIVOT_ERROR = 1e-7;

    /** A step that covers less than this distance is degenerate. */
    private static final double DEGENERATE = 1e-12;

    private static final int STALL_BEFORE_PERTURBING = 25;
    private static final int MOST_PERTURBATIONS = 50;
    private static final int MOST_REPAIRS = 30;

    final RevisedTableau tableau;
    final Run run;
    final Safeguards safeguards;
    final SplittableRandom random;
    final SymbolicPerturbation symbolic;
    final Account pricingAccount;
    final Account ratioTestAccount;
    Tolerances tolerances = Tolerances.STANDARD;
    /** Up to this many updates, the factors are trusted to confirm a verdict. */
    int trustedUpdates = 20;

    boolean inPhaseOne;

    /** Whether Bland's rule stands in for the chosen parts, until the next step that is not degenerate. */
    boolean usingBland;

    /** Whether any pivot has ever been put off. */
    boolean hasRejected;

    private final RatioTest ratioTest;
    private final RatioTest blandRatioTest = new TextbookRatioTest();
    private final CycleWatch cycles = new CycleWatch();
    private long pricedVersion = -1;
    private long lastIteration;
    private int repairsAtStart;
    private int stepsSinceRefresh;
    private int rejections;
    private long degenerateRun;
    private int perturbations;
    private boolean coldStart;

    /** Whether every candidate has been rejected, so that the next pivot must be taken whatever it is. */
    private boolean lastResort;

    SimplexMethod(RevisedTableau tableau, Part pricing, RatioTest ratioTest, Run run) {
        this.tableau = tableau;
        this.ratioTest = ratioTest;
        this.run = run;
        safeguards = Safeguards.of(run.configuration());
        random = new SplittableRandom(run.configuration().seed());
        symbolic = new SymbolicPerturbation(tableau);
        pricingAccount = new Account("the pricing rule", "seconds_pricing", pricing);
        ratioTestAccount = new Account("the ratio test", "seconds_ratio_test", ratioTest);
    }

    /** Runs the method from the current basis, and leaves the true costs and bounds in place. */
    final Verdict solve(Tolerances wanted, long mostIterations, boolean cold) {
        coldStart = cold;
        inPhaseOne = false;
        usingBland = false;
        tolerances = wanted;
        lastIteration = run.budget().iterations() + Math.min(mostIterations, Long.MAX_VALUE / 2);
        repairsAtStart = tableau.inverse.repairs();
        perturbations = 0;
        return solve();
    }

    abstract Verdict solve();

    /** Tells whether this solve starts from the engine's own first basis, so that it is likely to be long. */
    final boolean isColdStart() {
        return coldStart;
    }

    /** The main loop. */
    abstract Stop iterate();

    /** Recomputes all values from the factors; returns false if that shows the phase to be over. */
    abstract boolean recompute();

    /** Perturbs the working problem; returns whether its values then need recomputing. */
    abstract boolean perturb();

    abstract void startPricing();

    abstract TableauView view();

    abstract String name();

    /** Iterates until a stop is seen on fresh values, with no candidate passed over. */
    final Stop runPhase() {
        cycles.reset();
        symbolic.reset();
        degenerateRun = 0;
        lastResort = false;
        boolean refactorise = false;
        while (refresh(refactorise)) {
            Stop stop = iterate();
            if (stop == Stop.STUCK || tableau.inverse.repairs() > repairsAtStart + MOST_REPAIRS) return Stop.STUCK;
            boolean verdict = stop == Stop.LOOKS_OPTIMAL || stop == Stop.LOOKS_UNBLOCKED;
            if (verdict && stepsSinceRefresh == 0) {
                if (stop == Stop.LOOKS_UNBLOCKED || rejections == 0) return confirmed(stop);
                if (lastResort) return Stop.STUCK;
                lastResort = true;
            }
            refactorise = stop == Stop.FACTORS_INACCURATE || lastResort || tableau.inverse.updates() > trustedUpdates;
        }
        return Stop.LOOKS_OPTIMAL;
    }

    private Stop confirmed(Stop stop) {
        if (stop == Stop.LOOKS_OPTIMAL && view().hasEligible()) {
            throw pricingAccount.blame("chose nothing, though there is an eligible candidate", null);
        }
        return stop;
    }

    private boolean refresh(boolean refactorise) {
        tableau.prepare(refactorise);
        boolean goesOn = recompute();
        stepsSinceRefresh = 0;
        rejections = 0;
        view().allChanged();
        if (!isPricingCurrent()) restartPricing();
        return goesOn;
    }

    /** Tells whether the pricing rule has followed the basis up to now. */
    final boolean isPricingCurrent() {
        return pricedVersion == tableau.partition.version();
    }

    final void setPricingCurrent() {
        pricedVersion = tableau.partition.version();
    }

    private void restartPricing() {
        Account caller = tableau.clock.switchTo(pricingAccount);
        startPricing();
        symbolic.reset();
        tableau.clock.switchTo(caller);
        view().allChanged();
        setPricingCurrent();
    }

    /** Vets and returns what the pricing rule chose. */
    final int vetted(int choice) {
        tableau.clock.switchTo(tableau.clock.engine);
        if (choice != -1 && !view().isLegal(choice)) {
            throw pricingAccount.blame("chose " + choice + ", which is not eligible", null);
        }
        view().forgetChanges();
        return choice;
    }

    final int chooseBreakpoint(BreakpointList breakpoints) {
        return breakpoints.choose(usingBland ? blandRatioTest : ratioTest, ratioTestAccount);
    }

    /** Tells whether the pivot's row and column disagree so much that fresh factors are needed. */
    final boolean needsFreshFactors() {
        if (tableau.elementError() <= PIVOT_ERROR || tableau.inverse.updates() == 0) return false;
        if (tableau.inverse.updates() < 5 && !isSmall(tableau.element(), tableau.column)) {
            tableau.inverse.raiseThreshold();
        }
        return true;
    }

    /** Tells whether the pivot is too doubtful to take while there are others. */
    final boolean isBadPivot() {
        if (lastResort) return !(tableau.elementError() < 0.5);
        return !(tableau.elementError() <= 100 * PIVOT_ERROR) || isSmall(tableau.element(), tableau.column);
    }

    private static boolean isSmall(double element, WorkVector column) {
        if (Math.abs(element) > 1e-2) return false;
        double largest = 10;
        for (int k = 0; k < column.count(); k++) largest = Math.max(largest, Math.abs(column.get(column.index(k))));
        return Math.abs(element) < SMALL_PIVOT * largest / 10;
    }

    /** Notes that a candidate has been made ineligible until the next refresh. */
    final void rejected(int candidate) {
        rejections++;
        hasRejected = true;
        view().noteChange(candidate);
        tableau.tally.add(Event.REJECTED_PIVOTS);
        run.budget().checkpoint(100);
    }

    /**
     * Books a step that has been made.
     *
     * @param distance the room that the chosen breakpoint had
     * @return the reason to leave the main loop, if there is one
     */
    final Stop stepped(int entering, int leaving, double step, double distance) {
        boolean degenerate = distance <= DEGENERATE;
        tableau.tally.add(inPhaseOne ? Event.PHASE_ONE_ITERATIONS : Event.PHASE_TWO_ITERATIONS);
        if (degenerate) tableau.tally.add(Event.DEGENERATE_PIVOTS);
        if (run.isTracing()) trace(entering, leaving, step, degenerate);
        if (!degenerate || tableau.bounds.isFixed(leaving) || tableau.bounds.isFree(entering)) symbolic.reset();
        stepsSinceRefresh++;
        lastResort = false;
        degenerateRun = degenerate ? degenerateRun + 1 : 0;
        if (!usingBland) setPricingCurrent();
        Stop stop = run.budget().iterations() >= lastIteration ? Stop.STUCK : guardAgainstStall();
        return stop == Stop.NONE && !tableau.inverse.isCurrent() ? Stop.FACTORS_WORN : stop;
    }

    private Stop guardAgainstStall() {
        long cycle = cycles.record(tableau.partition.hash());
        if (usingBland) {
            if (cycle > 0) return Stop.STUCK;
            usingBland = degenerateRun > 0;
            return usingBland ? Stop.NONE : Stop.PROBLEM_CHANGED;
        }
        if (cycle == 0 && degenerateRun < STALL_BEFORE_PERTURBING) return Stop.NONE;
        if (safeguards.perturbation() && perturbations < MOST_PERTURBATIONS) {
            perturbations++;
            degenerateRun = 0;
            cycles.reset();
            tableau.tally.add(Event.PERTURBATIONS);
            return perturb() ? Stop.PROBLEM_CHANGED : Stop.NONE;
        }
        if (cycle > degenerateRun) return Stop.STUCK; // only rounding can undo a step that made progress
        if (safeguards.switchToBland(cycle, degenerateRun, tableau.form.variableCount, run)) {
            usingBland = true;
            cycles.reset();
            tableau.tally.add(Event.STALL_SWITCHES);
        }
        return Stop.NONE;
    }

    final String phase() {
        return name() + (inPhaseOne ? " phase 1" : " phase 2");
    }

    private void trace(int entering, int leaving, double step, boolean degenerate) {
        ComputationalForm form = tableau.form;
        run.trace(StepText.of(
                run.budget().iterations(),
                phase(),
                form.name(entering),
                entering == leaving ? null : form.name(leaving),
                StepText.number(Math.abs(step * form.unit(entering))),
                StepText.number(tableau.userObjective()),
                degenerate));
    }
}
