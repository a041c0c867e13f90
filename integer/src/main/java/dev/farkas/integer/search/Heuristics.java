package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.oversight.Supervised;
import dev.farkas.integer.part.Heuristic;
import java.util.List;
import java.util.function.Consumer;

/** Runs the heuristics, each within a share of the work that grows with its success. */
final class Heuristics {
    /** The share of the work in the tree for a heuristic that has found nothing, and what each success adds. */
    private static final double SHARE = 0.015;

    private static final double REWARD = 0.03;
    private static final double MOST_SHARE = 0.15;

    private static final class Entry {
        final Supervised<Heuristic> heuristic;
        /** The counted work from which on it may run again. */
        long due;
        /** Its recent successes; each call that fails makes them count for less. */
        double credit;

        Entry(Supervised<Heuristic> heuristic) {
            this.heuristic = heuristic;
        }
    }

    private final Workspace space;
    private final Job job;
    private final List<Entry> entries;

    Heuristics(Workspace space) {
        this.space = space;
        job = space.job;
        entries = job.run.configuration().createAll(IntegerOptions.HEURISTICS).stream()
                .map(part -> new Entry(new Supervised<>("the heuristic", part, job.budget)))
                .toList();
    }

    void beforeRelaxation() {
        entries.forEach(entry -> call(entry, part -> part.beforeRelaxation(space)));
    }

    void betweenCuts() {
        entries.forEach(entry -> call(entry, part -> part.betweenCuts(space)));
    }

    void runDue() {
        for (Entry entry : entries) {
            if (job.budget.work() < entry.due || space.objective() > space.cutoff() || job.isOutOfWork()) continue;
            long before = job.budget.work();
            boolean found = call(entry, part -> part.run(space));
            entry.credit = 0.7 * entry.credit + (found ? 1 : 0);
            double share = Math.min(SHARE + REWARD * entry.credit + (space.hasIncumbent() ? 0 : REWARD), MOST_SHARE);
            long spent = job.budget.work() - before + space.mip.variableCount();
            entry.due = before + (long) (spent / share / (space.depth == 0 ? 4 : 1));
        }
    }

    private boolean call(Entry entry, Consumer<Heuristic> hook) {
        long before = job.incumbent.improvements();
        try {
            entry.heuristic.run(hook);
        } finally {
            long found = job.incumbent.improvements() - before;
            if (job.isTop()) job.run.count(entry.heuristic.key("heuristic"), found);
        }
        space.closeProbe();
        return job.incumbent.improvements() > before;
    }

    void book() {
        entries.forEach(entry -> entry.heuristic.bookTime(job.run, entry.heuristic.key("heuristic")));
    }
}
