package dev.farkas.integer.tour;

import dev.farkas.integer.model.IntList;
import dev.farkas.solve.Budget;
import java.util.SplittableRandom;

/**
 * Shortens a tour by 2-opt moves and by Or-opt moves, which carry a stretch of any length to another place. New edges
 * go only to a city's few neighbours, and only cities whose edges have changed are looked at again. Kicks that swap two
 * short stretches lead out of a local optimum, and are taken back if the tour ends up longer.
 */
final class LocalSearch {
    private static final int LONGEST_STRETCH = 50;
    private static final double LEAST_GAIN = 1e-7;

    private final Distances distances;
    private final int[][] neighbours;
    private final Budget budget;
    private final Cycle cycle;
    private final IntList active = new IntList();
    private final boolean[] isActive;
    private double change;

    LocalSearch(Distances distances, int[][] neighbours, int[] tour, Budget budget) {
        this.distances = distances;
        this.neighbours = neighbours;
        this.budget = budget;
        cycle = new Cycle(tour);
        isActive = new boolean[tour.length];
        for (int city : tour) wake(city);
    }

    /** Returns the best tour so far, also after the budget has stopped {@link #improve}. */
    int[] tour() {
        cycle.revert();
        return cycle.toArray();
    }

    void improve(long kicks, SplittableRandom random) {
        descend(true);
        for (long kick = 0; kick < kicks && isActive.length >= 8; kick++) {
            change = 0;
            kick(random);
            descend(false);
            if (change > 0) cycle.revert();
            cycle.keep();
        }
    }

    private void descend(boolean keepEach) {
        while (!active.isEmpty()) {
            int city = active.removeLast();
            isActive[city] = false;
            if (moveFrom(city, true) || moveFrom(city, false)) wake(city);
            if (keepEach) cycle.keep();
            budget.checkpoint(cycle.work + 100L * distances.price());
            cycle.work = 0;
        }
    }

    private void kick(SplittableRandom random) {
        int longest = Math.min(LONGEST_STRETCH, (isActive.length - 2) / 2);
        int a = random.nextInt(isActive.length);
        int c = cycle.ahead(a, 1 + random.nextInt(longest));
        int e = cycle.ahead(c, 1 + random.nextInt(longest));
        swapStretches(a, cycle.next(a, true), c, cycle.next(c, true), e, cycle.next(e, true));
    }

    /** Turns a b..c d..e f into a d..e b..c f. */
    private void swapStretches(int a, int b, int c, int d, int e, int f) {
        exchange(a, b, e, f);
        exchange(a, e, d, c);
        exchange(e, c, b, f);
    }

    /** Tries to do without the edge from t1 to the next city t2, by joining t2 to a neighbour t3. */
    private boolean moveFrom(int t1, boolean forward) {
        int t2 = cycle.next(t1, forward);
        for (int t3 : neighbours[t2]) {
            double gain = distances.of(t1, t2) - distances.of(t2, t3);
            if (gain <= LEAST_GAIN || t3 == t1 || t3 == cycle.next(t2, forward)) continue;
            int before = cycle.next(t3, !forward);
            if (gain + distances.of(t3, before) - distances.of(before, t1) > LEAST_GAIN) {
                exchange(t1, t2, before, t3);
                return true;
            }
            if (moveStretch(t1, t2, t3, gain, forward)) return true;
        }
        return false;
    }

    /** Closes t2..t3 to a ring, and splices that in again between t1 and the city t4 after t3, opened elsewhere. */
    private boolean moveStretch(int t1, int t2, int t3, double firstGain, boolean forward) {
        int t4 = cycle.next(t3, forward);
        if (t4 == t1) return false;
        for (int t5 : neighbours[t4]) {
            double gain = firstGain + distances.of(t3, t4) - distances.of(t4, t5);
            if (gain <= LEAST_GAIN || t5 == t3 || !cycle.isBetween(t2, t5, t3, forward)) continue;
            int t6 = cycle.next(t5, forward);
            if (gain + distances.of(t5, t6) - distances.of(t6, t1) > LEAST_GAIN) {
                swapStretches(t1, t2, t5, t6, t3, t4);
                return true;
            }
            t6 = cycle.next(t5, !forward);
            if (t5 != t2 && gain + distances.of(t5, t6) - distances.of(t6, t1) > LEAST_GAIN) {
                exchange(t1, t2, t6, t5);
                exchange(t2, t5, t3, t4);
                return true;
            }
        }
        return false;
    }

    private void exchange(int a, int b, int c, int d) {
        if (b == c || a == d) return;
        change += distances.of(a, c) + distances.of(b, d) - distances.of(a, b) - distances.of(c, d);
        cycle.exchange(a, b, c, d);
        wake(a);
        wake(b);
        wake(c);
        wake(d);
    }

    private void wake(int city) {
        if (!isActive[city]) active.add(city);
        isActive[city] = true;
    }
}
