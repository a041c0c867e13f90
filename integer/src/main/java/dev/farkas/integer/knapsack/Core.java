package dev.farkas.integer.knapsack;

import dev.farkas.knapsack.Packing;
import dev.farkas.number.Rational;
import dev.farkas.simplex.oversight.StepText;
import dev.farkas.solve.Budget;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming on an expanding core (Pisinger, 1997; Martello, Pisinger and Toth, 1999).
 *
 * <p>The greedy packing is nearly right, and wrong mostly in items whose value per weight is close to that of the first
 * that does not fit. So the method starts from it, and tries in turn to add the next best item and to remove the next
 * worst. A state goes when another dominates it, or when the rate of the next move shows that it cannot beat the
 * incumbent. The method ends when no state is left, mostly long before the moves run out.
 */
final class Core {
    /** From this many states on, and at each doubling, it pays to look for a better incumbent and bound. */
    private static final int FIRST_EFFORT = 1000;

    /** The share of the heap that states may fill, and the size of one in both lists, with its changes. */
    private static final double FULL = 0.6;

    private static final int STATE_BYTES = 160;

    /** Rates for when the moves of one kind have run out: room is worth nothing, and excess costs all. */
    private static final States.Move NO_ADDITION = new States.Move(-1, 0, 0, 1);

    private static final States.Move NO_REMOVAL = new States.Move(-1, 0, -1, 0);

    private final WholeItems whole;
    private final Run run;
    private final long[] greedy;
    private final Deque<States.Move> additions = new ArrayDeque<>();
    private final Deque<States.Move> removals = new ArrayDeque<>();
    private final Rational freeValue;
    private final long greedyValue;
    private final long greedyRoom;
    private final States.Move critical;
    private States states = new States();
    private States spare = new States();
    private long incumbent;
    private States.@Nullable Changes best;
    private long bound;

    Core(WholeItems whole, Run run) {
        this.whole = whole;
        this.run = run;
        freeValue = whole.freeValue();
        greedy = new long[whole.items.size()];
        // Some best packing is within this many copies of the greedy one: of more changes, some would cancel in weight.
        long reach = 2
                * whole.items.stream().mapToLong(WholeItems.Item::weight).max().orElse(0);
        long room = whole.capacity;
        for (int place = 0; place < greedy.length; place++) {
            WholeItems.Item item = whole.items.get(place);
            greedy[place] = additions.isEmpty() ? Math.min(item.copies(), room / item.weight()) : 0;
            room -= greedy[place] * item.weight();
            incumbent += greedy[place] * item.value();
            for (long copies : WholeItems.portions(Math.min(reach, item.copies() - greedy[place]))) {
                additions.add(move(place, copies));
            }
        }
        for (int place = greedy.length - 1; place >= 0; place--) {
            for (long copies : WholeItems.portions(Math.min(reach, greedy[place]))) removals.add(move(place, -copies));
        }
        // Among moves of one rate, single copies of many items reach more weights than many copies of one.
        Comparator<States.Move> bestFirst =
                Comparator.comparing(move -> whole.items.get(move.place()), WholeItems.Item.BEST_FIRST);
        List<States.Move> ordered = additions.stream()
                .sorted(bestFirst.thenComparingLong(States.Move::copies))
                .toList();
        additions.clear();
        additions.addAll(ordered);
        greedyValue = incumbent;
        greedyRoom = room;
        critical = additions.isEmpty() ? NO_ADDITION : additions.element();
        bound = incumbent
                + Rational.of(room, critical.weight())
                        .multiply(Rational.of(critical.value()))
                        .floor()
                        .numerator()
                        .longValue();
        states.add(whole.capacity - room, incumbent, null);
    }

    private States.Move move(int place, long copies) {
        WholeItems.Item item = whole.items.get(place);
        return new States.Move(place, copies, copies * item.value(), copies * item.weight());
    }

    /** Returns the best packing or, at a limit, the best so far. */
    Packing solve() {
        try {
            expand();
            bound = incumbent;
        } catch (LimitException limit) {
            return packing(false);
        }
        return packing(true);
    }

    private void expand() {
        CardinalityBound cardinality = null;
        long nextEffort = FIRST_EFFORT;
        for (boolean adds = true; states.size > 0 && incumbent < bound; adds = !adds) {
            if (additions.isEmpty() && removals.isEmpty()) return;
            States.Move move = (adds ? additions : removals).poll();
            if (move == null || !mayPay(move)) continue;
            run.budget().startIteration();
            merge(move);
            if (run.isTracing()) trace(move);
            if (states.size < nextEffort) continue;
            nextEffort = 2L * states.size;
            pairWithRemainingMoves();
            if (cardinality == null) cardinality = new CardinalityBound(whole, run.budget());
            bound = Math.min(bound, cardinality.given(incumbent));
            report();
        }
    }

    /** Dembo and Hammer's test: the relaxation with the move made, at the critical rate, must beat the incumbent. */
    private boolean mayPay(States.Move move) {
        return reaches(greedyValue + move.value(), greedyRoom - move.weight(), critical.value(), critical.weight());
    }

    /** Tells whether a value beats the incumbent once its room, which may be negative, is traded at a rate. */
    private boolean reaches(long value, long room, long rateValue, long rateWeight) {
        return WholeItems.compareProducts(room, rateValue, incumbent + 1 - value, rateWeight) >= 0;
    }

    /** Merges the states with their copies that have made a move. */
    private void merge(States.Move move) {
        requireHeap(states.size, STATE_BYTES, run.budget());
        States.Move addition = Objects.requireNonNullElse(additions.peek(), NO_ADDITION);
        States.Move removal = Objects.requireNonNullElse(removals.peek(), NO_REMOVAL);
        States old = states;
        long highest = Long.MIN_VALUE;
        for (int kept = 0, moved = 0; kept < old.size || moved < old.size; ) {
            boolean moves = kept == old.size || (moved < old.size && comesFirst(old, moved, move, kept));
            int from = moves ? moved++ : kept++;
            long weight = old.weight[from] + (moves ? move.weight() : 0);
            long value = old.value[from] + (moves ? move.value() : 0);
            if (value <= highest) continue;
            highest = value;
            long room = whole.capacity - weight;
            if (room >= 0 && value > incumbent) {
                incumbent = value;
                best = moves ? new States.Changes(move, old.changes[from]) : old.changes[from];
            }
            boolean promising = room >= 0
                    ? reaches(value, room, addition.value(), addition.weight())
                    : -room <= whole.capacity && reaches(value, room, -removal.value(), -removal.weight());
            if (promising) {
                spare.add(weight, value, moves ? new States.Changes(move, old.changes[from]) : old.changes[from]);
            }
        }
        run.budget().charge(4L * old.size);
        run.count("states", spare.size);
        states = spare;
        spare = old;
        spare.clear();
    }

    /** Ends the solve unless there is memory for some states to double. */
    static void requireHeap(int states, int bytesEach, Budget budget) {
        if (2.0 * states * bytesEach > FULL * Runtime.getRuntime().maxMemory()) {
            throw budget.stop("the states have filled the heap");
        }
    }

    private static boolean comesFirst(States old, int moved, States.Move move, int kept) {
        long lead = old.weight[kept] - old.weight[moved] - move.weight();
        return lead > 0 || (lead == 0 && old.value[moved] + move.value() > old.value[kept]);
    }

    /** Tries each move outside the core with the state that suits it best, which often fills the knapsack exactly. */
    private void pairWithRemainingMoves() {
        for (Deque<States.Move> moves : List.of(additions, removals)) {
            run.budget().checkpoint(20L * moves.size());
            for (States.Move move : moves) {
                int state = states.bestWithin(whole.capacity - move.weight());
                if (state < 0 || states.value[state] + move.value() <= incumbent) continue;
                incumbent = states.value[state] + move.value();
                best = new States.Changes(move, states.changes[state]);
            }
        }
    }

    private Packing packing(boolean isOptimal) {
        report();
        long[] counts = greedy.clone();
        for (States.Changes step = best; step != null; step = step.earlier()) {
            counts[step.last().place()] += step.last().copies();
        }
        return whole.packing(counts, isOptimal);
    }

    private void report() {
        run.reportSearch("core", 1, 0, shown(incumbent), shown(bound));
    }

    private double shown(long value) {
        return whole.unscaled(value).add(freeValue).doubleValue();
    }

    private void trace(States.Move move) {
        run.trace((move.copies() > 0 ? "add " : "remove ") + Math.abs(move.copies()) + " of "
                + whole.name(whole.items.get(move.place())) + ": " + states.size + " states, best "
                + StepText.number(shown(incumbent)));
    }
}
