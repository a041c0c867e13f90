package dev.farkas.integer.knapsack;

import dev.farkas.knapsack.Knapsack;
import dev.farkas.knapsack.Packing;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Budget;
import dev.farkas.solve.LimitException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The method of {@link Core} in fractions, for numbers that no scaling fits into a long, such as decimals of 17 digits.
 * It is many times slower for each state, and has neither the pairing nor the bound from the number of items.
 */
final class FractionCore {
    private static final int STATE_BYTES = 1000;

    private record Move(int item, Rational copies, Rational rate) {}

    private record Changes(Move last, @Nullable Changes earlier) {}

    private record State(
            Rational room, Rational value, @Nullable Changes changes) {}

    private static final Comparator<State> LIGHTEST_THEN_BEST =
            Comparator.comparing(State::room).thenComparing(State::value).reversed();

    private final Knapsack problem;
    private final Budget budget;
    private final Rational[] counts;
    private final Deque<Move> additions = new ArrayDeque<>();
    private final Deque<Move> removals = new ArrayDeque<>();
    private final State greedy;
    private State best;

    FractionCore(Knapsack problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        counts = WholeItems.freeCounts(problem);
        List<Move> items = Arrays.stream(WholeItems.undecided(problem))
                .mapToObj(j -> new Move(
                        j,
                        WholeItems.thatFit(problem, j, problem.capacity()),
                        problem.value(j).divide(problem.weight(j))))
                .sorted(Comparator.comparing(Move::rate).reversed())
                .toList();
        State state = new State(problem.capacity(), Rational.ZERO, null);
        for (Move all : items) {
            Rational taken = additions.isEmpty() ? WholeItems.thatFit(problem, all.item, state.room) : Rational.ZERO;
            counts[all.item] = taken;
            state = after(state, new Move(all.item, taken, all.rate));
            portions(taken).forEach(copies -> removals.push(new Move(all.item, copies.negate(), all.rate)));
            portions(all.copies.subtract(taken)).forEach(copies -> additions.add(new Move(all.item, copies, all.rate)));
        }
        greedy = new State(state.room, state.value, null);
        best = greedy;
    }

    private static Stream<Rational> portions(Rational count) {
        return Arrays.stream(WholeItems.portions(count.numerator().longValueExact()))
                .mapToObj(Rational::of);
    }

    private State after(State state, Move move) {
        return new State(
                state.room.subtract(move.copies.multiply(problem.weight(move.item))),
                state.value.add(move.copies.multiply(problem.value(move.item))),
                new Changes(move, state.changes));
    }

    /** Returns the best packing or, at a limit, the best so far. */
    Packing solve() {
        boolean finished = true;
        try {
            if (!additions.isEmpty()) expand(additions.element());
        } catch (LimitException limit) {
            finished = false;
        }
        for (Changes step = best.changes; step != null; step = step.earlier) {
            counts[step.last.item] = counts[step.last.item].add(step.last.copies);
        }
        return new Packing(RealVector.ofExact(counts), finished);
    }

    private void expand(Move critical) {
        List<State> states = List.of(greedy);
        for (boolean adds = true; !states.isEmpty() && !(additions.isEmpty() && removals.isEmpty()); adds = !adds) {
            Move move = (adds ? additions : removals).poll();
            if (move == null || !reaches(after(greedy, move), critical)) continue;
            budget.startIteration();
            Core.requireHeap(states.size(), STATE_BYTES, budget);
            List<State> merged = new ArrayList<>(states);
            for (State state : states) merged.add(after(state, move));
            merged.sort(LIGHTEST_THEN_BEST);
            states = new ArrayList<>();
            Rational highest = null;
            for (State state : merged) {
                budget.checkpoint(200);
                if (highest != null && state.value.compareTo(highest) <= 0) continue;
                highest = state.value;
                boolean fits = state.room.signum() >= 0;
                if (fits && state.value.compareTo(best.value) > 0) best = state;
                Move next = (fits ? additions : removals).peek();
                if (next != null && reaches(state, next)) states.add(state);
            }
        }
    }

    private boolean reaches(State state, Move next) {
        return state.room.multiply(next.rate).compareTo(best.value.subtract(state.value)) > 0;
    }
}
