package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.model.Mip;
import dev.farkas.solve.Settings;
import java.util.stream.IntStream;

/** Decides when so many integer variables are fixed in the whole tree that it pays to presolve again. */
final class Restarts {
    /** The share that must be fixed at the end of the root, to cut the root short, and to leave a tree. */
    private static final double AFTER_ROOT = 0.15;

    private static final double DURING_ROOT = 3 * AFTER_ROOT;
    private static final double IN_TREE = 0.3;
    /** Once a search has taken this many times the work of its root, a restart would throw too much away. */
    private static final int MOST_ROOTS_OF_WORK = 20;

    private static final int MOST_RESTARTS = 20;

    /** The counted work after which a tree is kept. */
    long deadline;

    private final Workspace space;
    private final Job job;
    private final long startWork;
    private final boolean allowed;
    private long knownGlobalChanges = -1;
    private double fixedShare;

    /** The work is the count at which the search began. */
    Restarts(Workspace space, long startWork) {
        this.space = space;
        this.startWork = startWork;
        job = space.job;
        allowed = job.isOn(IntegerOptions.RESTARTS) && job.isOn(Settings.FALLBACK) && job.restarts < MOST_RESTARTS;
    }

    boolean isDueDuringRoot() {
        return hasFixed(DURING_ROOT);
    }

    /** Tells whether the incumbent has fixed so much by reduced costs that all else is better done after a restart. */
    boolean isDueAfter(ReducedCostFixing fixing) {
        return allowed && fixing.atNode().size() > integers().count() / 2;
    }

    boolean isDueAfterRoot() {
        return hasFixed(AFTER_ROOT);
    }

    void treeBegins() {
        deadline = startWork + MOST_ROOTS_OF_WORK * (job.budget.work() - startWork);
    }

    boolean isDueInTree() {
        return job.budget.work() < deadline && hasFixed(IN_TREE);
    }

    /** Returns the share that was fixed when a restart was last considered. */
    double fixedShare() {
        return fixedShare;
    }

    private boolean hasFixed(double share) {
        if (!allowed) return false;
        if (knownGlobalChanges != space.domain.globalChanges()) {
            knownGlobalChanges = space.domain.globalChanges();
            fixedShare = integers()
                    .map(j -> space.globalLower(j) == space.globalUpper(j) ? 1 : 0)
                    .average()
                    .orElse(0);
        }
        return fixedShare >= share;
    }

    private IntStream integers() {
        Mip mip = space.mip;
        return IntStream.range(0, mip.variableCount()).filter(j -> mip.isInteger(j) && mip.lower(j) < mip.upper(j));
    }
}
