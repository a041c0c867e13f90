package dev.farkas.simplex.tableau;

import dev.farkas.simplex.TableauOptions;
import dev.farkas.simplex.oversight.CycleWatch;
import dev.farkas.simplex.oversight.PartClock;
import dev.farkas.simplex.oversight.PartClock.Account;
import dev.farkas.simplex.oversight.Safeguards;
import dev.farkas.simplex.oversight.Tally;
import dev.farkas.simplex.oversight.Tally.Event;
import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.RatioTest;
import dev.farkas.simplex.pricing.PrimalBland;
import dev.farkas.simplex.ratiotest.TextbookRatioTest;
import dev.farkas.solve.Run;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The main loop of the tableau method. In doubles the tableau is computed afresh now and then, and before a verdict.
 */
final class Pivoting {
    enum Stop {
        OPTIMAL,
        UNBLOCKED,
        /** Rounding has led to a basis that is not feasible, or round in a circle. */
        LOST
    }

    /** In doubles, a scaled pivot below this share of its column is taken only if there is no other. */
    private static final double SMALL_PIVOT = 1e-6;

    private static final int LEAST_PIVOTS_BETWEEN_RECOMPUTING = 50;

    private static final int NO_ROW = -1;

    final TableauTrace trace;
    private final ArtificialTableau tableau;
    private final Run run;
    private final DenseView view;
    private final DenseBreakpoints breakpoints;
    private final PrimalPricing pricing;
    private final RatioTest ratioTest;
    private final Safeguards safeguards;
    private final Tally tally = new Tally();
    private final PartClock clock = new PartClock();
    private final CycleWatch cycles = new CycleWatch();
    private final Account pricingAccount;
    private final Account ratioTestAccount;
    private Phase phase = Phase.ONE;
    private boolean usingBland;
    private long degenerateRun;
    private int roundedPivots;
    private int entering;

    Pivoting(ArtificialTableau tableau, Run run) {
        this.tableau = tableau;
        this.run = run;
        trace = new TableauTrace(tableau, run);
        view = new DenseView(tableau, run.budget());
        breakpoints = new DenseBreakpoints(tableau);
        pricing = run.configuration().create(TableauOptions.PRICING);
        ratioTest = run.configuration().create(TableauOptions.RATIO_TEST);
        safeguards = Safeguards.of(run.configuration());
        pricingAccount = new Account("the pricing rule", "seconds_pricing", pricing);
        ratioTestAccount = new Account("the ratio test", "seconds_ratio_test", ratioTest);
    }

    /** Runs code that pivots, and books the statistics whatever happens. */
    <T extends @Nullable Object> T supervise(Supplier<T> work) {
        try {
            return clock.supervise(work);
        } finally {
            tally.moveTo(run);
            pricingAccount.moveTo(run);
            ratioTestAccount.moveTo(run);
            clock.engine.moveTo(run);
        }
    }

    Stop iterate(Phase newPhase) {
        begin(newPhase);
        while (true) {
            int row = choosePivot();
            if (row == NO_ROW) {
                if (roundedPivots == 0) return entering == PrimalPricing.NONE ? Stop.OPTIMAL : Stop.UNBLOCKED;
                if (!recompute()) return Stop.LOST;
            } else if (!step(row) || (isWorn() && !recompute())) {
                return Stop.LOST;
            }
        }
    }

    private boolean isWorn() {
        return roundedPivots >= Math.max(LEAST_PIVOTS_BETWEEN_RECOMPUTING, tableau.rowCount / 2);
    }

    private void begin(Phase newPhase) {
        phase = newPhase;
        usingBland = false;
        degenerateRun = 0;
        cycles.reset();
        breakpoints.layDownPerturbation();
        trace.start(phase);
        startPricing();
        report();
    }

    /** Sets the entering column, if there is one, and returns the leaving row, or {@link #NO_ROW}. */
    private int choosePivot() {
        entering = PrimalPricing.NONE;
        if (phase == Phase.ONE && !tableau.hasPositiveArtificial()) return NO_ROW;
        view.price(phase);
        int reserveColumn = PrimalPricing.NONE;
        int reserveRow = NO_ROW;
        while ((entering = chooseEntering()) != PrimalPricing.NONE) {
            int row = chooseLeaving();
            // The penalty cannot fall for ever, so in phase one a column that nothing blocks is wrong by rounding.
            if (row == NO_ROW ? phase != Phase.ONE : !isSmall(row)) return row;
            if (reserveRow == NO_ROW && row != NO_ROW) {
                reserveColumn = entering;
                reserveRow = row;
            }
            view.reject(entering);
            tally.add(Event.REJECTED_PIVOTS);
        }
        entering = reserveColumn;
        return reserveRow;
    }

    private int chooseEntering() {
        clock.switchTo(pricingAccount);
        int chosen = (usingBland ? new PrimalBland() : pricing).chooseEntering(view);
        clock.switchTo(clock.engine);
        if (chosen == PrimalPricing.NONE
                && IntStream.range(0, tableau.columnCount).anyMatch(view::isEligible)) {
            throw pricingAccount.blame("chose nothing, though there is an eligible candidate", null);
        }
        if (chosen != PrimalPricing.NONE && (chosen < 0 || chosen >= tableau.columnCount || !view.isEligible(chosen))) {
            throw pricingAccount.blame("chose " + chosen + ", which is not eligible", null);
        }
        return chosen;
    }

    private int chooseLeaving() {
        clock.switchTo(ratioTestAccount);
        breakpoints.fill(entering, view.improvement(entering));
        int chosen = breakpoints.choose(usingBland ? new TextbookRatioTest() : ratioTest, ratioTestAccount);
        clock.switchTo(clock.engine);
        return chosen == RatioTest.NONE ? NO_ROW : breakpoints.row(chosen);
    }

    private boolean isSmall(int row) {
        double limit = tableau.scaledEntry(row, entering) / SMALL_PIVOT;
        return !tableau.exact
                && (limit < 1
                        || IntStream.range(0, tableau.rowCount)
                                .anyMatch(i -> Math.abs(tableau.scaledEntry(i, entering)) > limit));
    }

    /** Makes a pivot, and returns false if it closes a cycle that only rounding can explain. */
    private boolean step(int row) {
        if (!usingBland) {
            clock.switchTo(pricingAccount);
            pricing.pivoting(view, view.pivot(row, entering));
            clock.switchTo(clock.engine);
        }
        boolean degenerate = exchange(phase, row, entering);
        degenerateRun = degenerate ? degenerateRun + 1 : 0;
        long cycle = cycles.record(
                Arrays.stream(tableau.current.basic).mapToLong(CycleWatch::key).sum());
        if (cycle > degenerateRun || (cycle > 0 && usingBland)) return false;
        if (usingBland && !degenerate) {
            usingBland = false;
            startPricing();
        } else if (!usingBland && safeguards.switchToBland(cycle, degenerateRun, tableau.columnCount, run)) {
            usingBland = true;
            cycles.reset();
            tally.add(Event.STALL_SWITCHES);
        }
        report();
        return true;
    }

    /** Makes and books one pivot, and returns whether it was degenerate. */
    boolean exchange(Phase booked, int row, int column) {
        run.budget().startIteration();
        boolean degenerate = tableau.valueSign(row) <= 0;
        int leaving = tableau.basic(row);
        tableau.pivot(row, column);
        if (!tableau.exact) roundedPivots++;
        tally.add(booked == Phase.TWO ? Event.PHASE_TWO_ITERATIONS : Event.PHASE_ONE_ITERATIONS);
        if (degenerate) tally.add(Event.DEGENERATE_PIVOTS);
        trace.step(booked, row, leaving, degenerate);
        return degenerate;
    }

    /** Rids the tableau of the rounding that pivots have built up, and returns whether its basis is still good. */
    private boolean recompute() {
        int[] basic = tableau.current.basic;
        tableau.solveFor(basic);
        roundedPivots = 0;
        tally.add(Event.FACTORISATIONS);
        for (int row = 0; row < basic.length; row++) {
            if (tableau.basic(row) != basic[row] || tableau.scaledValue(row) < -100 * ArtificialTableau.ZERO) {
                return false;
            }
        }
        return phase != Phase.TWO || !tableau.hasPositiveArtificial();
    }

    private void startPricing() {
        clock.switchTo(pricingAccount);
        pricing.start(view);
        clock.switchTo(clock.engine);
    }

    private void report() {
        double objective = phase == Phase.ONE ? Double.NaN : -tableau.grid().get(tableau.costRow, tableau.side());
        run.report(
                "tableau " + phase.label, objective, Math.abs(tableau.grid().get(tableau.penaltyRow, tableau.side())));
    }

    int entering() {
        return entering;
    }

    boolean isInPhaseTwo() {
        return phase == Phase.TWO;
    }
}
