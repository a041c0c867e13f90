package dev.farkas.integer.domain;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Terms;
import dev.farkas.solve.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of the variables at one place in the tree. Changes are made in levels that can be taken back; those made
 * outside all levels are global. A change that leaves no useful point makes the domain empty until its level is left.
 */
public final class Domain {
    private static final int NOT_EMPTY = Integer.MAX_VALUE;

    private record Pending(int side, double value) {}

    private final Trail trail;
    private final Terms objective;
    private final Budget budget;
    private final Nogoods nogoods;
    private final ConflictAnalysis analysis;
    private LinearPropagation linear;
    private double cutoff = Double.POSITIVE_INFINITY;
    private boolean learning;
    private int emptyFromLevel = NOT_EMPTY;
    private final List<Pending> pending = new ArrayList<>();
    private final IntList changed = new IntList();
    private final boolean[] isChanged;
    private long globalChanges;

    /**
     * Starts with the bounds of a model.
     *
     * @param objective the costs that {@link #setCutoff} limits
     * @param constraints those to propagate
     */
    public Domain(Model model, Terms objective, List<Constraint> constraints, Budget budget) {
        this.objective = objective;
        this.budget = budget;
        trail = new Trail(model);
        isChanged = new boolean[model.variableCount()];
        nogoods = new Nogoods(this, trail, budget);
        analysis = new ConflictAnalysis(this, trail, nogoods);
        linear = propagationOf(constraints);
    }

    private LinearPropagation propagationOf(List<Constraint> constraints) {
        List<Constraint> all = new ArrayList<>(List.of(objective.atMost(cutoff)));
        all.addAll(constraints);
        return new LinearPropagation(this, trail, all);
    }

    /** Replaces the constraints that are propagated. This must be done outside all levels. */
    public void setConstraints(List<Constraint> constraints) {
        linear = propagationOf(constraints);
    }

    /** Says that only points whose costs add up to at most this are of use. */
    public void setCutoff(double limit) {
        cutoff = limit;
        linear.setFirstLimit(limit);
    }

    /** Turns conflict analysis on or off. */
    public void setLearning(boolean on) {
        learning = on;
    }

    /** Has each side that is part of a learnt conflict reported. */
    public void onConflict(IntConsumer listener) {
        analysis.listener = listener;
    }

    /** Has each conflict that is learnt here passed on. */
    public void shareConflicts(Consumer<Conflict> listener) {
        nogoods.listener = listener;
    }

    /** Takes in a conflict of another thread, on the same model. */
    public void adopt(Conflict conflict) {
        nogoods.adopt(conflict);
        for (int side : conflict.sides) analysis.listener.accept(side);
    }

    public double lower(int variable) {
        return trail.bound[2 * variable];
    }

    public double upper(int variable) {
        return 0 - trail.bound[2 * variable + 1];
    }

    public boolean isFixed(int variable) {
        return lower(variable) == upper(variable);
    }

    public double globalLower(int variable) {
        return trail.global[2 * variable];
    }

    public double globalUpper(int variable) {
        return 0 - trail.global[2 * variable + 1];
    }

    /** Returns the present bound of a side. */
    public double bound(int side) {
        return trail.bound[side];
    }

    public int level() {
        return trail.levelStart.size();
    }

    public boolean isEmpty() {
        return emptyFromLevel != NOT_EMPTY;
    }

    /** Tells whether no useful point is left anywhere in the tree. */
    public boolean isGloballyEmpty() {
        return emptyFromLevel == 0;
    }

    /** Returns the number of changes in all levels. They can be read by their places. */
    public int changeCount() {
        return trail.size;
    }

    public int changedSide(int place) {
        return trail.side[place];
    }

    public void openLevel() {
        trail.levelStart.add(trail.size);
    }

    /** Takes back all levels above one. */
    public void backtrackTo(int level) {
        if (level >= level()) return;
        for (int start = trail.levelStart.get(level); trail.size > start; trail.undoLast()) {
            int at = trail.size - 1;
            linear.moved(trail.side[at], trail.after[at], trail.before[at]);
            noteChanged(trail.side[at] >> 1);
        }
        trail.levelStart.truncate(level);
        linear.clearQueue();
        nogoods.clearQueue();
        if (emptyFromLevel > level) emptyFromLevel = NOT_EMPTY;
    }

    /** Raises the bound of a side, for a reason that conflict analysis cannot look into. It does not propagate. */
    public void tighten(int side, double value) {
        if (isEmpty() || !(value > trail.bound[side])) return;
        double most = -trail.bound[side ^ 1];
        if (value > most + Numbers.FEASIBILITY) {
            emptyFromLevel = level();
        } else if (most > trail.bound[side]) {
            raise(side, Math.min(value, most), null);
        }
    }

    void raise(int side, double value, @Nullable Reason reason) {
        linear.moved(side, trail.bound[side], value);
        trail.raise(side, value, reason);
        nogoods.noteRaised(side);
        noteChanged(side >> 1);
        if (level() == 0) globalChanges++;
    }

    /** Notes a bound that holds in the whole tree. It takes effect at {@link #applyGlobalBounds}. */
    public void raiseGlobally(int side, double value) {
        if (value > trail.global[side]) pending.add(new Pending(side, value));
    }

    void ruleOutEverything() {
        emptyFromLevel = 0;
    }

    public boolean hasGlobalBoundsPending() {
        return !pending.isEmpty();
    }

    /** Leaves all levels, and makes the changes that were noted for the whole tree. */
    public void applyGlobalBounds() {
        backtrackTo(0);
        pending.forEach(change -> tighten(change.side, change.value));
        pending.clear();
        linear.enqueue(0);
    }

    /** Returns a count that rises with each change of a global bound. */
    public long globalChanges() {
        return globalChanges;
    }

    /** Draws the consequences of the changes so far, and returns false if the domain is empty. */
    public boolean propagate() {
        nogoods.queueNewest();
        // Wide ranges can shrink by one unit at a time for very long, so there is a limit to the looks.
        for (long looks = 1000 + 50L * trail.bound.length; !isEmpty() && looks > 0; looks--) {
            if (nogoods.hasQueue()) {
                Nogoods.Nogood met = nogoods.propagateNext();
                if (met == null) continue;
                emptyFromLevel = level();
                if (mayLearn()) {
                    met.explain(Trail.NOWHERE, analysis.begin());
                    analysis.learn();
                }
            } else if (linear.hasQueue()) {
                Inequality violated = linear.propagateNext();
                if (violated == null) continue;
                emptyFromLevel = level();
                if (mayLearn() && violated.explainViolation(analysis.begin())) analysis.learn();
            } else {
                break;
            }
        }
        linear.clearQueue();
        nogoods.clearQueue();
        chargeWork();
        return !isEmpty();
    }

    private boolean mayLearn() {
        return learning && level() > 0;
    }

    /** Learns from an upper side that holds for all useful points, if the present bounds cannot meet it. */
    public void learnFrom(Constraint proof) {
        if (!mayLearn()) return;
        Inequality violated = new Inequality(trail, proof.terms(), 1, proof.upper(), null);
        analysis.work += 6L * proof.terms().size();
        if (violated.explainViolation(analysis.begin())) analysis.learn();
        chargeWork();
    }

    private void chargeWork() {
        long work = linear.work + analysis.work;
        linear.work = 0;
        analysis.work = 0;
        budget.checkpoint(work);
    }

    public long conflictsLearnt() {
        return analysis.learnt;
    }

    /** Returns how often a learnt conflict has tightened a bound or emptied the domain. */
    public long conflictUses() {
        return nogoods.uses;
    }

    private void noteChanged(int variable) {
        if (isChanged[variable]) return;
        isChanged[variable] = true;
        changed.add(variable);
    }

    /** Hands over each variable whose bounds may have changed since the last such call. */
    public void drainChanges(IntConsumer listener) {
        while (!changed.isEmpty()) {
            int variable = changed.removeLast();
            isChanged[variable] = false;
            listener.accept(variable);
        }
    }
}
