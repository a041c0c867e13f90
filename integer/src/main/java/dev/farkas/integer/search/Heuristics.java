package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.oversight.Supervised;
import dev.farkas.integer.part.Heuristic;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs the heuristics, each within a share of the work that grows with its success. */
final class Heuristics {
    /** The share of the work in the tree for a heuristic that has found nothing, and what each success adds. */
    private static final double SHARE = 0.015;

    private static final double REWARD = 0.03;
    private static final double PATIENCE = 5;
    private static final double MOST_SHARE = 0.15;

    /** The root is where points are worth most, so work there counts for this many times less. */
    private static final double ROOT_DISCOUNT = 5;

    /** A heuristic's standing, which outlasts a restart. */
    static final class Standing {
        /** The counted work from which on it may run again. */
        private long due;
        /** Its recent successes; each call that fails makes them count for less. */
        private double credit;

        private int failures;

        Standing copy() {
            Standing copy = new Standing();
            copy.due = due;
            copy.credit = credit;
            copy.failures = failures;
            return copy;
        }
    }

    private final Workspace space;
    private final Job job;
    private final List<Supervised<Heuristic>> all;

    Heuristics(Workspace space) {
        this.space = space;
        job = space.job;
        all = Supervised.allOf("the heuristic", IntegerOptions.HEURISTICS, job.run);
    }

    void beforeRelaxation() {
        all.forEach(heuristic -> call(heuristic, part -> part.beforeRelaxation(space)));
    }

    void betweenCuts() {
        all.forEach(heuristic -> call(heuristic, part -> part.betweenCuts(space)));
    }

    /** Runs those whose turn has come, until a test says that the node is not worth any more. */
    void runDue(BooleanSupplier enough) {
        for (Supervised<Heuristic> heuristic : all) {
            Standing standing = job.heuristics.computeIfAbsent(heuristic.part.name(), name -> new Standing());
            if (job.budget.work() < standing.due) continue;
            if (job.isOutOfWork() || enough.getAsBoolean()) return;
            long before = job.budget.work();
            boolean found = call(heuristic, part -> part.run(space));
            standing.credit = 0.7 * standing.credit + (found ? 1 : 0);
            standing.failures = found ? 0 : standing.failures + 1;
            double share = Math.min(
                    SHARE / (1 + standing.failures / PATIENCE)
                            + REWARD * standing.credit
                            + (space.hasIncumbent() ? 0 : REWARD),
                    MOST_SHARE);
            long spent = job.budget.work() - before + space.mip.variableCount();
            standing.due = before + (long) (spent / share / (space.depth == 0 ? ROOT_DISCOUNT : 1));
        }
    }

    private boolean call(Supervised<Heuristic> heuristic, Consumer<Heuristic> hook) {
        long before = job.incumbent.improvements();
        try {
            heuristic.run(hook);
        } finally {
            long found = job.incumbent.improvements() - before;
            if (job.isTop()) job.run.count(heuristic.key("heuristic"), found);
        }
        space.closeProbe();
        return job.incumbent.improvements() > before;
    }

    void book() {
        all.forEach(heuristic -> heuristic.bookTime(job.run, heuristic.key("heuristic")));
    }
}
