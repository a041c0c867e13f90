package dev.farkas.integer.search;

import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Decides how many rounds of cuts a node gets, and when the cuts no longer pay. A {@link Separation} makes each. */
final class CutRounds {
    private static final int MOST_ROOT_ROUNDS = 200;
    private static final int MOST_SUBPROBLEM_ROUNDS = 3;
    /** The root ends once the rounds that make no progress outnumber, by so many, those that have made some since. */
    private static final int MOST_STALLS = 3;

    /** The share of the gain so far, or of the gap, that a round must add to count as progress. */
    private static final double STALL = 0.02;
    /** Cuts in the tree may take this share of the work, and more as far as they close the gaps of their nodes. */
    private static final double TREE_CUT_SHARE = 0.01;

    private static final double TREE_CUT_REWARD = 0.15;
    /** Cuts that have closed less than this share of the root's gap get no more rounds. */
    private static final double LEAST_CLOSED = 0.2;
    /** The share of the objective that the gap is taken to be at most, however poor the incumbent is. */
    private static final double LIKELY_GAP = 0.1;

    private final NodeSolver solver;
    private final Separation separation;
    private final Workspace space;
    private final Job job;
    private final boolean essentialCuts;
    /** The counted work from which on the tree may have its next round. */
    private long cutsDue;
    /** A fading mean of the share of its gap that a round in the tree has closed. */
    private double cutSuccess = 0.5;

    CutRounds(Workspace space, NodeSolver solver) {
        this.space = space;
        this.solver = solver;
        job = space.job;
        separation = solver.separation;
        essentialCuts = separation.hasEssentialCuts();
    }

    /** Adds rounds of cuts at the root for as long as they pay, and then keeps only those that bind. */
    Fate atRoot(BooleanSupplier restartIsDue) {
        if (Double.isNaN(job.uncutObjective)) job.uncutObjective = space.objective();
        int mostRounds = job.isTop() ? MOST_ROOT_ROUNDS : MOST_SUBPROBLEM_ROUNDS;
        for (int round = 0, stalls = 0; round < mostRounds && stalls < MOST_STALLS && separation.isOn(); round++) {
            job.noteBound(solver.bound(), 0);
            solver.heuristics.betweenCuts();
            if (solver.closure() != Fate.OPEN) return solver.closure();
            double before = space.objective();
            if (job.isOutOfWork() || restartIsDue.getAsBoolean()) break;
            if (!separation.round(true) && space.deductions.isEmpty()) break;
            Fate fate = solver.settle();
            if (fate != Fate.OPEN) return fate;
            stalls = isProgress(before) ? Math.max(stalls - 1, 0) : stalls + 1;
        }
        Fate fate = addEssentialCuts();
        if (fate != Fate.OPEN || !separation.isOn()) return fate;
        if (cutsHaveGainedNothing()) {
            separation.dropGeneratedCuts();
            cutsDue = Long.MAX_VALUE;
            return solver.settle();
        }
        propagateBindingCuts();
        separation.dropSlackCuts();
        return solver.settle();
    }

    /** Without costs the bound says nothing about the cuts, and they stay. */
    private boolean cutsHaveGainedNothing() {
        boolean level = space.objective() - job.uncutObjective <= 1e-9 * (1 + Math.abs(job.uncutObjective));
        return level && !essentialCuts && space.mip.objectiveTerms().size() > 0;
    }

    /** From now on, propagates the cuts that bind at the root along with the rows. */
    void propagateBindingCuts() {
        if (!space.propagating) return;
        space.domain.setConstraints(Stream.concat(space.mip.rows().stream(), separation.bindingCuts().stream())
                .toList());
    }

    /** A round must add a share to what the cuts have gained, or close a share of the gap. */
    private boolean isProgress(double before) {
        double gain = space.objective() - before - 1e-7 * Math.abs(before);
        double gap = space.cutoff() - before;
        double likelyGap = Math.min(gap, LIKELY_GAP * Math.abs(before));
        return gain > STALL * Math.max(Math.min(space.objective() - job.uncutObjective, 2 * gap), likelyGap / 4);
    }

    /** Drops the cuts for good if they have closed so little of the gap that they cannot pay for the slower solves. */
    void review() {
        double closed = (solver.rootObjective() - job.uncutObjective) / (space.cutoff() - job.uncutObjective);
        if (essentialCuts || !space.hasIncumbent() || !(closed < LEAST_CLOSED)) return;
        long entries = space.relaxation.cuts().stream()
                .mapToLong(cut -> cut.terms().size())
                .sum();
        if (entries > closed * space.mip.entryCount() / 2) separation.dropGeneratedCuts();
        cutsDue = Long.MAX_VALUE;
    }

    /** Adds a round of cuts at a node of the tree, if their share of the work allows. */
    Fate inTree() {
        if (separation.isOn() && job.isTop() && job.budget.work() >= cutsDue) {
            long started = job.budget.work();
            double before = space.objective();
            double gap = space.cutoff() - before;
            Fate fate = separation.round(true) || !space.deductions.isEmpty() ? solver.settle() : Fate.OPEN;
            double closed = fate == Fate.OPEN ? (space.objective() - before) / gap : 0.5;
            cutSuccess = 0.9 * cutSuccess + 0.1 * closed;
            cutsDue =
                    started + (long) ((job.budget.work() - started) / (TREE_CUT_SHARE + TREE_CUT_REWARD * cutSuccess));
            if (fate != Fate.OPEN) return fate;
        }
        return addEssentialCuts();
    }

    private Fate addEssentialCuts() {
        Fate fate = Fate.OPEN;
        while (essentialCuts && fate == Fate.OPEN && separation.round(false)) fate = solver.settle();
        return fate;
    }
}
