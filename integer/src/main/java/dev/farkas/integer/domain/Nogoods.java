package dev.farkas.integer.domain;

import dev.farkas.integer.model.IntList;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The conflicts that have been learnt: sets of bounds that cannot all hold at a useful point. Each is watched by two of
 * its bounds that do not hold yet, so it costs nothing until one of those is reached. Then it finds another to watch,
 * or else rules out the last.
 */
final class Nogoods {
    private static final int MOST = 5000;
    private static final int LEAST = 40;
    /** Half of the nogoods are dropped whenever they take more than this share of the work of the solve. */
    private static final double MOST_SHARE = 0.08;

    private static final int ADDITIONS_BETWEEN_AUDITS = 50;
    private static final int WORK_PER_WATCHER = 10;

    /** The bounds {@code side[k] ≥ value[k]}; the first two are watched. */
    final class Nogood implements Reason {
        private final int[] side;
        private final double[] value;
        private long lastUse = clock;
        private boolean dropped;

        private Nogood(int[] side, double[] value) {
            this.side = side;
            this.value = value;
        }

        private boolean holds(int k) {
            return trail.bound[side[k]] >= value[k];
        }

        private boolean isRuledOut(int k) {
            return trail.bound[side[k] ^ 1] >= trail.negation(side[k], value[k]);
        }

        private void swap(int a, int b) {
            int oldSide = side[a];
            double oldValue = value[a];
            side[a] = side[b];
            value[a] = value[b];
            side[b] = oldSide;
            value[b] = oldValue;
        }

        /** With {@link Trail#NOWHERE} for a place, it explains why all its bounds hold. */
        @Override
        public void explain(int place, IntConsumer causes) {
            for (int k = 0; k < side.length; k++) {
                if (place != Trail.NOWHERE && side[k] == (trail.side[place] ^ 1)) continue;
                int at = trail.firstReaching(side[k], value[k]);
                if (at != Trail.NOWHERE) causes.accept(at);
            }
        }
    }

    private final Domain domain;
    private final Trail trail;
    private final List<Nogood> all = new ArrayList<>();
    private final List<@Nullable List<Nogood>> watchers;
    private final IntList raised = new IntList();
    private final IntList newest = new IntList();
    private long clock;
    /** How often a nogood has tightened a bound or closed a node. */
    long uses;

    @Nullable
    Consumer<Conflict> listener;

    private final Budget budget;
    private long auditedAt;
    private long workSinceAudit;

    Nogoods(Domain domain, Trail trail, Budget budget) {
        this.budget = budget;
        auditedAt = budget.work();
        this.domain = domain;
        this.trail = trail;
        watchers = new ArrayList<>(Collections.nCopies(trail.bound.length, null));
    }

    /** Adds two or more bounds on different sides, of which the first two are the last to have been reached. */
    void add(int[] sides, double[] values) {
        if (listener != null) listener.accept(new Conflict(sides, values));
        store(sides, values);
    }

    /** Adds what another thread has learnt. It is watched by bounds that do not hold here, as far as it has any. */
    void adopt(Conflict conflict) {
        int[] sides = conflict.sides.clone();
        double[] values = conflict.values.clone();
        Nogood arranged = new Nogood(sides, values);
        for (int k = 0, open = 0; k < sides.length && open < 2; k++) {
            if (!arranged.holds(k)) arranged.swap(k, open++);
        }
        store(sides, values);
    }

    private void store(int[] sides, double[] values) {
        clock++;
        if (clock % ADDITIONS_BETWEEN_AUDITS == 0) audit();
        Nogood nogood = new Nogood(sides, values);
        all.add(nogood);
        watch(nogood, 0);
        watch(nogood, 1);
        newest.add(sides[1]);
    }

    /** The search has gone back since these were learnt, but maybe only past the last of their bounds. */
    void queueNewest() {
        while (!newest.isEmpty()) raised.add(newest.removeLast());
    }

    private void audit() {
        boolean dear = workSinceAudit > MOST_SHARE * (budget.work() - auditedAt);
        if (all.size() > (dear ? LEAST : MOST)) dropOlderHalf();
        auditedAt = budget.work();
        workSinceAudit = 0;
    }

    private void dropOlderHalf() {
        long perBound = all.size() / 20;
        all.sort(Comparator.comparingLong(nogood -> perBound * nogood.side.length - nogood.lastUse));
        List<Nogood> older = all.subList(all.size() / 2, all.size());
        older.forEach(nogood -> nogood.dropped = true);
        older.clear();
        for (List<Nogood> watching : watchers) {
            if (watching != null) watching.removeIf(nogood -> nogood.dropped);
        }
    }

    private void watch(Nogood nogood, int k) {
        List<Nogood> watching = watchers.get(nogood.side[k]);
        if (watching == null) {
            watching = new ArrayList<>();
            watchers.set(nogood.side[k], watching);
        }
        watching.add(nogood);
    }

    void noteRaised(int side) {
        if (watchers.get(side) != null) raised.add(side);
    }

    boolean hasQueue() {
        return !raised.isEmpty();
    }

    void clearQueue() {
        raised.clear();
    }

    /** Looks at the watchers of one side that has been raised, and returns one whose bounds all hold. */
    @Nullable
    Nogood propagateNext() {
        int side = raised.removeLast();
        List<Nogood> watching = Objects.requireNonNull(watchers.get(side));
        charge((long) WORK_PER_WATCHER * watching.size());
        for (int w = watching.size() - 1; w >= 0; w--) {
            Nogood nogood = watching.get(w);
            if (nogood.side[0] == side) nogood.swap(0, 1);
            if (!nogood.holds(1) || nogood.isRuledOut(0)) continue;
            int other = 2;
            while (other < nogood.side.length && nogood.holds(other)) other++;
            charge(3L * other);
            if (other < nogood.side.length) {
                nogood.swap(1, other);
                watching.set(w, watching.get(watching.size() - 1));
                watching.remove(watching.size() - 1);
                watch(nogood, 1);
                continue;
            }
            uses++;
            nogood.lastUse = clock;
            if (nogood.holds(0)) return nogood;
            domain.raise(nogood.side[0] ^ 1, trail.negation(nogood.side[0], nogood.value[0]), nogood);
        }
        return null;
    }

    private void charge(long work) {
        budget.charge(work);
        workSinceAudit += work;
    }
}
