package dev.farkas.integer.staged;

import dev.farkas.simplex.oversight.StepText;
import dev.farkas.solve.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The best decision in every state that can be reached, by Bellman's backward recursion. Among equal decisions it is
 * the first. Time goes with the number of decisions in those states, and memory with the states. Immutable.
 *
 * @param <S> the states
 * @param <D> the decisions
 */
public final class Policy<S, D> {
    /** The best total from a state on, and how to get it. After the last stage there is no decision. */
    private record Entry<S, D>(double value, @Nullable D decision, S next) {}

    private final S start;

    /** For each stage, and then the end, the states from which the end can be reached. */
    private final List<Map<S, Entry<S, D>>> entries;

    private Policy(S start, List<Map<S, Entry<S, D>>> entries) {
        this.start = start;
        this.entries = entries;
    }

    /** Solves a problem with no limit. */
    public static <S, D> Policy<S, D> of(StagedProblem<S, D> problem) {
        return of(problem, Budget.unlimited());
    }

    /**
     * Solves a problem within a budget, such as {@code Settings.newBudget} gives.
     *
     * @throws dev.farkas.solve.LimitException if that runs out
     */
    public static <S, D> Policy<S, D> of(StagedProblem<S, D> problem, Budget budget) {
        List<Set<S>> reached = reach(problem, budget);
        Map<S, Entry<S, D>> later = new LinkedHashMap<>();
        for (S state : reached.get(problem.stages())) {
            OptionalDouble value = problem.finalValue(state);
            if (value.isPresent()) later.put(state, new Entry<>(finite(value.getAsDouble()), null, state));
        }
        Deque<Map<S, Entry<S, D>>> entries = new ArrayDeque<>(List.of(later));
        int sign = problem.sense().sign();
        for (int stage = problem.stages() - 1; stage >= 0; stage--) {
            Map<S, Entry<S, D>> now = new LinkedHashMap<>();
            for (S state : reached.get(stage)) {
                for (D decision : problem.decisions(stage, state)) {
                    budget.checkpoint(20);
                    S next = problem.next(stage, state, decision);
                    Entry<S, D> rest = later.get(next);
                    if (rest == null) continue;
                    double total = finite(problem.value(stage, state, decision) + rest.value);
                    Entry<S, D> best = now.get(state);
                    if (best == null || sign * total < sign * best.value) {
                        now.put(state, new Entry<>(total, decision, next));
                    }
                }
            }
            entries.push(now);
            later = now;
        }
        return new Policy<>(problem.start(), List.copyOf(entries));
    }

    private static <S, D> List<Set<S>> reach(StagedProblem<S, D> problem, Budget budget) {
        if (problem.stages() < 0) throw new IllegalArgumentException("the number of stages cannot be negative");
        List<Set<S>> reached = new ArrayList<>(List.of(Set.of(problem.start())));
        for (int stage = 0; stage < problem.stages(); stage++) {
            Set<S> following = new LinkedHashSet<>();
            for (S state : reached.get(stage)) {
                for (D decision : problem.decisions(stage, state)) {
                    budget.checkpoint(20);
                    following.add(problem.next(stage, state, decision));
                }
            }
            reached.add(following);
        }
        return reached;
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) throw new IllegalArgumentException("a value must be finite, and one is " + value);
        return value;
    }

    /** Returns the best total, or nothing if every way from the start meets a dead end. */
    public OptionalDouble value() {
        return value(0, start);
    }

    /** Returns the best total from a state on, or nothing if it lies on no way from the start to the end. */
    public OptionalDouble value(int stage, S state) {
        Entry<S, D> entry = entries.get(stage).get(state);
        return entry == null ? OptionalDouble.empty() : OptionalDouble.of(entry.value);
    }

    /** Returns the best decision in a state, or nothing if it lies on no way from the start to the end. */
    public Optional<D> decision(int stage, S state) {
        return Optional.ofNullable(entries.get(stage).get(state)).map(Entry::decision);
    }

    /** Returns the states that the best decisions pass through, from the start to the end; none if there is no way. */
    public List<S> states() {
        List<S> states = new ArrayList<>();
        S state = start;
        for (Map<S, Entry<S, D>> stage : entries) {
            Entry<S, D> entry = stage.get(state);
            if (entry == null) break;
            states.add(state);
            state = entry.next;
        }
        return List.copyOf(states);
    }

    /** Returns the best decisions from the start, one for each stage; none if there is no way. */
    public List<D> decisions() {
        List<S> states = states();
        return IntStream.range(0, states.size() - 1)
                .mapToObj(stage -> decision(stage, states.get(stage)).orElseThrow())
                .toList();
    }

    /** Returns the table as text: a line for each stage and state, with a star on those of the best way. */
    public String table() {
        List<S> way = states();
        List<List<String>> lines = new ArrayList<>(List.of(List.of("stage", "state", "decision", "next", "value", "")));
        for (int stage = 0; stage + 1 < entries.size(); stage++) {
            for (Map.Entry<S, Entry<S, D>> line : entries.get(stage).entrySet()) {
                Entry<S, D> best = line.getValue();
                lines.add(Stream.of(
                                stage,
                                line.getKey(),
                                Objects.requireNonNull(best.decision),
                                best.next,
                                StepText.number(best.value),
                                line.getKey().equals(way.get(stage)) ? "*" : "")
                        .map(Object::toString)
                        .toList());
            }
        }
        int[] widths = new int[lines.get(0).size()];
        for (List<String> line : lines) {
            Arrays.setAll(widths, k -> Math.max(widths[k], line.get(k).length()));
        }
        return lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                        .mapToObj(k -> " ".repeat(widths[k] - line.get(k).length()) + line.get(k))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
