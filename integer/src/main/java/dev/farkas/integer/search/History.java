package dev.farkas.integer.search;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.PseudoCosts;
import dev.farkas.integer.tree.Means;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The {@link PseudoCosts} of a model. They are stored by the user's variables, so they outlast a restart and can be
 * handed down to a sub-problem.
 */
final class History implements PseudoCosts {
    /** Each conflict counts this much more than the one before, so that old ones fade. */
    private static final double CONFLICT_GROWTH = 1.001;

    /** What a branch has shown, as one thread tells another. */
    record Lesson(int series, int place, double value) {}

    private static final int COSTS = 0;
    private static final int CUTOFFS = 1;
    private static final int INFERENCES = 2;

    private final Means costs;
    private final Means cutoffs;
    private final Means inferences;
    private final Means conflicts;

    /** For each of the user's variables, that whose records it shares: itself, unless they are symmetric. */
    private final int[] leader;

    /** How many variables share each one's records. Counts are divided by it, so that each still gets its trials. */
    private final int[] sharers;

    private double conflictWeight = 1;
    private Model model;
    private Consumer<Lesson> listener = lesson -> {};

    /** The model is the user's own. */
    History(Model model) {
        this.model = model;
        leader = IntStream.range(0, model.variableCount()).toArray();
        sharers = new int[leader.length];
        Arrays.fill(sharers, 1);
        costs = new Means(2 * model.variableCount());
        cutoffs = new Means(2 * model.variableCount());
        inferences = new Means(2 * model.variableCount());
        conflicts = new Means(2 * model.variableCount());
    }

    /** Returns a history that starts with the means of this one, each as if seen once. */
    History handedDown(Model whole) {
        History child = new History(whole);
        for (int place = 0; place < costs.size(); place++) {
            int kept = 2 * leader[place / 2] + place % 2;
            if (costs.count(kept) > 0) child.costs.add(place, costs.mean(kept, 0));
        }
        return child;
    }

    /** Returns a copy for another thread. */
    History copy(Model whole) {
        History copy = new History(whole);
        copy.costs.copyFrom(costs);
        copy.cutoffs.copyFrom(cutoffs);
        copy.inferences.copyFrom(inferences);
        copy.conflicts.copyFrom(conflicts);
        copy.conflictWeight = conflictWeight;
        System.arraycopy(leader, 0, copy.leader, 0, leader.length);
        System.arraycopy(sharers, 0, copy.sharers, 0, sharers.length);
        copy.model = model;
        return copy;
    }

    /** Has all that is recorded here, apart from conflicts, passed on. */
    void onLesson(Consumer<Lesson> next) {
        listener = next;
    }

    /** Takes in a lesson without passing it on. */
    void learn(Lesson lesson) {
        Means series = lesson.series == COSTS ? costs : lesson.series == CUTOFFS ? cutoffs : inferences;
        series.add(lesson.place, lesson.value);
    }

    private void record(int series, int variable, boolean up, double value) {
        Lesson lesson = new Lesson(series, place(variable, up), value);
        learn(lesson);
        listener.accept(lesson);
    }

    void setModel(Model reduced) {
        model = reduced;
    }

    /** From now on, what is learnt about one of some variables counts for all of them. */
    void pool(int[] variables) {
        for (int j : variables) {
            leader[model.userIndex(j)] = leader[model.userIndex(variables[0])];
            sharers[model.userIndex(j)] = variables.length;
        }
    }

    private int place(int variable, boolean up) {
        return 2 * leader[model.userIndex(variable)] + (up ? 0 : 1);
    }

    /** Records that a move over a distance has raised the objective by so much. */
    void recordGain(int variable, boolean up, double distance, double gain) {
        if (distance > Numbers.INTEGRALITY && Double.isFinite(gain)) {
            record(COSTS, variable, up, Math.max(gain, 0) / distance);
        }
    }

    void recordOutcome(int variable, boolean up, boolean cutOff) {
        record(CUTOFFS, variable, up, cutOff ? 1 : 0);
    }

    void recordInferences(int variable, boolean up, int count) {
        record(INFERENCES, variable, up, count);
    }

    void recordConflict(int side) {
        conflicts.add(place(side >> 1, (side & 1) == 0), conflictWeight);
        conflictWeight *= CONFLICT_GROWTH;
        if (conflictWeight < 1e100) return;
        conflicts.divideBy(conflictWeight);
        conflictWeight = 1;
    }

    @Override
    public double cost(int variable, boolean up) {
        return costs.mean(place(variable, up), 1);
    }

    @Override
    public int count(int variable, boolean up) {
        return costs.count(place(variable, up)) / sharers[model.userIndex(variable)];
    }

    @Override
    public double meanCost() {
        return costs.mean(1);
    }

    @Override
    public double cutoffRate(int variable, boolean up) {
        return cutoffs.mean(place(variable, up), 0);
    }

    @Override
    public double inferences(int variable, boolean up) {
        return inferences.total() == 0 ? 0 : inferences.mean(place(variable, up), 0) / inferences.mean(1);
    }

    @Override
    public double conflicts(int variable, boolean up) {
        return conflicts.total() == 0
                ? 0
                : conflicts.sum(place(variable, up)) * 2 * model.variableCount() / conflicts.total();
    }
}
