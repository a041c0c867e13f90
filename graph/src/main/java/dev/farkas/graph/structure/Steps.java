package dev.farkas.graph.structure;

import dev.farkas.solve.Budget;
import dev.farkas.solve.Run;

/** The start of each step of a method: its limits, the reports on its progress, and its trace. */
public final class Steps {
    private static final long WORK_BETWEEN_REPORTS = 1_000_000;

    private final Run run;
    private final Budget budget;
    private final String phase;
    private final boolean tracing;
    private long nextReport = WORK_BETWEEN_REPORTS;

    /** Starts on a run, with the words that say what is going on. */
    public Steps(Run run, String phase) {
        this.run = run;
        this.phase = phase;
        budget = run.budget();
        tracing = run.isTracing();
    }

    /** Counts an iteration that is about to be made, unless a limit forbids it. */
    public void start() {
        budget.startIteration();
        if (budget.work() >= nextReport) {
            nextReport = budget.work() + WORK_BETWEEN_REPORTS;
            run.report(phase, Double.NaN, Double.NaN);
        }
    }

    /** Tells whether anybody reads {@link #trace}. */
    public boolean isTracing() {
        return tracing;
    }

    /** Describes the current iteration. */
    public void trace(String text) {
        run.trace(budget.iterations() + ": " + text);
    }
}
