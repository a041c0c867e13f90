package dev.farkas.simplex.engine;

import dev.farkas.simplex.oversight.BreakpointList;
import dev.farkas.simplex.oversight.Tally.Event;
import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalRatioTest;
import dev.farkas.simplex.part.RatioTest;
import dev.farkas.simplex.pricing.PrimalBland;
import dev.farkas.solve.Run;

/**
 * The revised primal simplex method on bounded variables. It keeps the basic variables within their bounds, and brings
 * in variables that improve the objective. Phase one is the same loop on {@link InfeasibilityCosts}.
 */
final class PrimalSimplex extends SimplexMethod {
    /** The size of a perturbation, in primal tolerances. */
    private static final double PERTURBATION = 20;

    /** A violation of up to this many tolerances is shifted away in phase two; a larger one means phase one again. */
    private static final double MOST_SHIFT = 1000;

    /** Times that rounding may throw phase two back into phase one. The two could take turns for ever. */
    private static final int MOST_RELAPSES = 1000;

    private final PrimalPricing pricing;
    private final PrimalPricing bland = new PrimalBland();
    private final PrimalBreakpoints breakpoints;
    private final PrimalTableauView view;
    private final InfeasibilityCosts infeasibility;
    private final Evidence evidence;

    /** Whether the working problem has been feasible in this round. */
    private boolean wasFeasible;

    private int relapses;

    PrimalSimplex(
            RevisedTableau tableau, Evidence evidence, PrimalPricing pricing, PrimalRatioTest ratioTest, Run run) {
        super(tableau, pricing, ratioTest, run);
        this.pricing = pricing;
        this.evidence = evidence;
        breakpoints = new PrimalBreakpoints(tableau, symbolic);
        view = new PrimalTableauView(tableau, breakpoints, run.budget());
        infeasibility = new InfeasibilityCosts(tableau);
    }

    @Override
    Verdict solve() {
        view.tolerance = tolerances.dual();
        breakpoints.tolerances = tolerances;
        relapses = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            wasFeasible = false;
            Stop stop = runPhase();
            boolean modified = tableau.bounds.isModified();
            tableau.bounds.restore();
            if (stop == Stop.STUCK) return Verdict.STUCK;
            if (inPhaseOne) {
                if (modified) continue;
                evidence.proveInfeasible(tableau.reducedCosts.cost);
                return Verdict.INFEASIBLE;
            }
            if (modified) tableau.recomputeValues(tolerances);
            boolean feasible = tableau.values.largestViolation() <= tolerances.primal();
            if (feasible && stop == Stop.LOOKS_OPTIMAL) return Verdict.OPTIMAL;
            if (feasible) {
                evidence.proveColumnUnbounded(tableau.entering(), breakpoints.way(tableau.entering()));
                return Verdict.UNBOUNDED;
            }
            if (stop == Stop.LOOKS_OPTIMAL && run.fallBack("dual clean-up")) return Verdict.NEARLY_OPTIMAL;
        }
        return Verdict.STUCK;
    }

    @Override
    Stop iterate() {
        Stop stop = relapses > MOST_RELAPSES ? Stop.STUCK : Stop.NONE;
        while (stop == Stop.NONE) {
            if (inPhaseOne && infeasibility.isFeasible()) return Stop.PROBLEM_CHANGED;
            int entering = chooseEntering();
            if (entering == PrimalPricing.NONE) return Stop.LOOKS_OPTIMAL;
            tableau.computeColumn(entering);
            tableau.clock.switchTo(ratioTestAccount);
            BreakpointList points = breakpoints.of(entering, tableau.column);
            int chosen = chooseBreakpoint(points);
            tableau.clock.switchTo(tableau.clock.engine);
            if (chosen == RatioTest.NONE) {
                if (!inPhaseOne) return Stop.LOOKS_UNBLOCKED;
                reject(entering); // the infeasibility cannot fall for ever, so this reduced cost is wrong by rounding
            } else if (points.variable(chosen) == entering) {
                stop = flip(entering, points.distance(chosen));
            } else {
                tableau.computeRow(tableau.partition.rowOf[points.variable(chosen)]);
                if (needsFreshFactors()) return Stop.FACTORS_INACCURATE;
                if (isBadPivot()) {
                    reject(entering);
                } else {
                    stop = pivot(points, chosen);
                }
            }
        }
        return stop;
    }

    private int chooseEntering() {
        tableau.clock.switchTo(pricingAccount);
        return vetted((usingBland ? bland : pricing).chooseEntering(view));
    }

    private Stop flip(int variable, double range) {
        run.budget().startIteration();
        double step = breakpoints.way(variable) * range;
        tableau.values.move(tableau.column, step);
        tableau.partition.flip(variable);
        tableau.tally.add(Event.BOUND_FLIPS);
        view.noteChange(variable);
        if (inPhaseOne) view.noteChanges(infeasibility.moved(tolerances.primal()));
        return stepped(variable, variable, step, range);
    }

    private Stop pivot(BreakpointList points, int chosen) {
        run.budget().startIteration();
        int entering = tableau.entering();
        int leaving = tableau.leaving();
        double distance = points.distance(chosen);
        double step = breakpoints.way(entering) * points.ratio(chosen);
        boolean atUpper = breakpoints.isAtUpper(chosen, entering, tableau.row());
        if (distance < 0 && safeguards.shifting()) shiftBound(tableau.row(), 0);
        if (!usingBland) {
            tableau.clock.switchTo(pricingAccount);
            pricing.pivoting(view, tableau);
            tableau.clock.switchTo(tableau.clock.engine);
        }
        double[] reduced = tableau.reducedCosts.value;
        double dualStep = reduced[entering] / tableau.element();
        tableau.reducedCosts.subtract(tableau.pivotRow, dualStep);
        reduced[entering] = 0;
        reduced[leaving] = -dualStep;
        tableau.exchange(step, atUpper);
        view.noteChanges(tableau.pivotRow);
        view.noteChange(leaving);
        if (inPhaseOne) {
            infeasibility.left(leaving);
            view.noteChanges(infeasibility.moved(tolerances.primal()));
        }
        return stepped(entering, leaving, step, distance);
    }

    /** Hides a variable's reduced cost until it is next recomputed. */
    private void reject(int variable) {
        tableau.reducedCosts.value[variable] = 0;
        rejected(variable);
    }

    @Override
    boolean recompute() {
        BasicValues values = tableau.values;
        tableau.recomputeValues(tolerances);
        double violation = values.largestViolation();
        inPhaseOne = violation > tolerances.primal();
        if (inPhaseOne && wasFeasible && safeguards.shifting() && violation <= MOST_SHIFT * tolerances.primal()) {
            for (int row = 0; row < values.value.length; row++) {
                if (values.violation(row) > tolerances.primal()) shiftBound(row, tolerances.primal());
            }
            inPhaseOne = false;
        }
        if (wasFeasible && inPhaseOne) relapses++;
        wasFeasible = !inPhaseOne;
        breakpoints.inPhaseOne = inPhaseOne;
        if (inPhaseOne) {
            infeasibility.install(tolerances.primal());
        } else {
            tableau.reducedCosts.restore();
        }
        tableau.recomputeReducedCosts(tolerances);
        if (inPhaseOne) {
            run.report(phase(), Double.NaN, values.totalViolation());
        } else {
            run.report(phase(), tableau.userObjective(), tableau.reducedCosts.totalViolation());
        }
        return true;
    }

    /** Moves the bound that a basic variable violates to a margin beyond its value. A fixed variable stays fixed. */
    private void shiftBound(int row, double margin) {
        int variable = tableau.partition.basic[row];
        Bounds bounds = tableau.bounds;
        double x = tableau.values.value[row];
        if (bounds.isFixed(variable)) {
            bounds.setWorking(variable, x, x);
        } else if (x < bounds.lower[variable]) {
            bounds.setWorking(variable, x - margin, bounds.upper[variable]);
        } else if (x > bounds.upper[variable]) {
            bounds.setWorking(variable, bounds.lower[variable], x + margin);
        }
        tableau.values.set(row, x);
        tableau.tally.add(Event.SHIFTS);
    }

    /** Widens the bounds of the basic variables at random. Fixed ones need no help, as they never come back. */
    @Override
    boolean perturb() {
        Bounds bounds = tableau.bounds;
        for (int variable : tableau.partition.basic) {
            if (bounds.isFixed(variable)) continue;
            double size = PERTURBATION * tolerances.primal() * (1 + random.nextDouble());
            bounds.setWorking(variable, bounds.lower[variable] - size, bounds.upper[variable] + size);
        }
        return true;
    }

    @Override
    void startPricing() {
        pricing.start(view);
    }

    @Override
    TableauView view() {
        return view;
    }

    @Override
    String name() {
        return "primal";
    }
}
