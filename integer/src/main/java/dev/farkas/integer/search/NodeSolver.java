package dev.farkas.integer.search;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Works on one node: solves its relaxation, and strengthens it by cuts, heuristics and what probes deduce. */
final class NodeSolver {
    private static final int MOST_ROOT_ROUNDS = 200;
    private static final int MOST_SUBPROBLEM_ROUNDS = 3;
    /** The root ends once the rounds that make no progress outnumber, by so many, those that have made some since. */
    private static final int MOST_STALLS = 3;

    private static final double STALL = 0.02;
    /** Cuts in the tree may take this share of the work, and more as far as they close the gaps of their nodes. */
    private static final double TREE_CUT_SHARE = 0.01;

    private static final double TREE_CUT_REWARD = 0.15;

    private static final double LEAST_CLOSED = 0.2;

    /** The share of the objective that the gap is taken to be at most, however poor the incumbent is. */
    private static final double LIKELY_GAP = 0.1;

    final Separation separation;
    final Heuristics heuristics;
    final ReducedCostFixing fixing;
    final OrbitalBranching symmetry;
    /** The bounds that have been found to hold at the present node. */
    final List<Change> deduced = new ArrayList<>();

    private final Workspace space;
    private final Job job;
    private final boolean essentialCuts;
    private TreeNode node;
    private double rootObjective;
    private long cutsDue;
    private double cutSuccess = 0.5;

    NodeSolver(Workspace space, TreeNode root) {
        this.space = space;
        job = space.job;
        node = root;
        separation = new Separation(space);
        heuristics = new Heuristics(space);
        fixing = new ReducedCostFixing(space);
        essentialCuts = separation.hasEssentialCuts();
        symmetry = new OrbitalBranching(space, essentialCuts);
    }

    /** Turns to a node whose bounds and basis are in place. */
    void begin(TreeNode next) {
        node = next;
        space.depth = next.depth();
        space.solved = false;
        space.deductions.clear();
        deduced.clear();
    }

    /** Solves the relaxation until its solution survives what is known, or the node is closed. */
    Fate settle() {
        while (true) {
            Fate fate = solve();
            if (fate != Fate.OPEN) return fate;
            if (space.solution.fractional.length == 0) {
                boolean improved = space.offerIntegral(space.solution);
                if (separation.addLazy(job.incumbent.violated())) continue;
                if (closure() == Fate.OPEN) return Fate.IN_DOUBT;
                return improved ? Fate.INTEGRAL : Fate.CUT_OFF;
            }
            space.deductions.addAll(fixing.atNode());
            if (space.deductions.isEmpty()) return Fate.OPEN;
            if (!applyDeductions()) return Fate.EMPTY;
            if (isStillWithinBounds()) return Fate.OPEN;
        }
    }

    private Fate solve() {
        space.solved = false;
        space.childBounds.clear();
        if (!applyDeductions()) return Fate.EMPTY;
        long most = 10_000 + 20L * (space.mip.variableCount() + space.relaxation.rowCount());
        Relaxation.Result result = space.solveRelaxation(most);
        boolean surprising = result == Relaxation.Result.UNBOUNDED && node.bound > Double.NEGATIVE_INFINITY;
        if (result == Relaxation.Result.UNFINISHED || surprising) {
            job.run.count("stuck_relaxations", 1);
            space.relaxation.startAfresh();
            result = space.solveRelaxation(10 * most);
        }
        return switch (result) {
            case INFEASIBLE -> Fate.INFEASIBLE;
            case UNBOUNDED -> space.depth == 0 && !surprising ? Fate.UNBOUNDED : Fate.IN_DOUBT;
            case UNFINISHED -> Fate.IN_DOUBT;
            case CUT_OFF -> {
                space.solution.objective = space.relaxation.bound();
                node.bound = Math.max(node.bound, space.solution.objective);
                yield Fate.CUT_OFF;
            }
            case OPTIMAL -> {
                space.relaxation.read(space.solution, true);
                space.solved = true;
                if (space.depth == 0) rootObjective = space.objective();
                separation.age();
                node.bound = Math.max(node.bound, space.cutoff.roundUp(space.objective()));
                yield closure();
            }
        };
    }

    /** Says whether the node's bound closes it. */
    Fate closure() {
        if (node.bound > space.cutoff()) return Fate.CUT_OFF;
        return job.leavesOut(node.bound) ? Fate.WITHIN_GAP : Fate.OPEN;
    }

    private boolean applyDeductions() {
        if (space.depth == 0 && space.domain.hasGlobalBoundsPending()) space.domain.applyGlobalBounds();
        symmetry.findGroup(node);
        boolean alive = apply(space.deductions);
        space.deductions.clear();
        return alive && apply(symmetry.spreadBounds(node));
    }

    private boolean apply(List<Change> changes) {
        for (Change change : changes) change.applyTo(space.domain);
        if (space.depth > 0) deduced.addAll(changes);
        return space.propagate();
    }

    private boolean isStillWithinBounds() {
        double[] value = space.solution.value;
        for (int j = 0; j < space.mip.variableCount(); j++) {
            double excess = Math.max(space.lower(j) - value[j], value[j] - space.upper(j));
            if (excess > Numbers.INTEGRALITY && space.mip.isInteger(j)) return false;
        }
        return true;
    }

    /** Solves again if a part has outdated the solution. */
    Fate catchUp() {
        if (closure() != Fate.OPEN) return closure();
        return space.isOutdated() ? settle() : Fate.OPEN;
    }

    /** Adds rounds of cuts at the root for as long as they pay, and then keeps only those that bind. */
    Fate cutAtRoot(BooleanSupplier restartIsDue) {
        if (Double.isNaN(job.uncutObjective)) job.uncutObjective = space.objective();
        int mostRounds = job.isTop() ? MOST_ROOT_ROUNDS : MOST_SUBPROBLEM_ROUNDS;
        for (int round = 0, stalls = 0; round < mostRounds && stalls < MOST_STALLS && separation.isOn(); round++) {
            job.noteBound(node.bound, 0);
            heuristics.betweenCuts();
            if (closure() != Fate.OPEN) return closure();
            double before = space.objective();
            if (job.isOutOfWork() || restartIsDue.getAsBoolean()) break;
            if (!separation.round(true) && space.deductions.isEmpty()) break;
            Fate fate = settle();
            if (fate != Fate.OPEN) return fate;
            stalls = isProgress(before) ? Math.max(stalls - 1, 0) : stalls + 1;
        }
        Fate fate = addEssentialCuts();
        if (fate != Fate.OPEN || !separation.isOn()) return fate;
        if (cutsHaveGainedNothing()) {
            separation.dropGeneratedCuts();
            cutsDue = Long.MAX_VALUE;
            return settle();
        }
        propagateBindingCuts();
        separation.dropSlackCuts();
        return settle();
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
    void reviewCuts() {
        double closed = (rootObjective - job.uncutObjective) / (space.cutoff() - job.uncutObjective);
        if (essentialCuts || !space.hasIncumbent() || !(closed < LEAST_CLOSED)) return;
        long entries = space.relaxation.cuts().stream()
                .mapToLong(cut -> cut.terms().size())
                .sum();
        if (entries > closed * space.mip.entryCount() / 2) separation.dropGeneratedCuts();
        cutsDue = Long.MAX_VALUE;
    }

    /** Adds a round of cuts at a node of the tree, if their share of the work allows. */
    Fate cutInTree() {
        if (separation.isOn() && job.isTop() && job.budget.work() >= cutsDue) {
            long started = job.budget.work();
            double before = space.objective();
            double gap = space.cutoff() - before;
            Fate fate = separation.round(true) || !space.deductions.isEmpty() ? settle() : Fate.OPEN;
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
        while (essentialCuts && fate == Fate.OPEN && separation.round(false)) fate = settle();
        return fate;
    }
}
