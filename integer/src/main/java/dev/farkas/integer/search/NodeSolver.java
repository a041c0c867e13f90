package dev.farkas.integer.search;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.relaxation.Relaxation;
import java.util.ArrayList;
import java.util.List;

/** Works on one node: solves its relaxation, and again whenever reduced costs, probes or symmetry tighten a bound. */
final class NodeSolver {
    final Separation separation;
    final Heuristics heuristics;
    final ReducedCostFixing fixing;
    final OrbitalBranching symmetry;
    /** The bounds that have been found to hold at the present node. */
    final List<Change> deduced = new ArrayList<>();

    private final Workspace space;
    private final Job job;
    private TreeNode node;
    private double rootObjective;

    NodeSolver(Workspace space, TreeNode root) {
        this.space = space;
        job = space.job;
        node = root;
        separation = new Separation(space);
        heuristics = new Heuristics(space);
        fixing = new ReducedCostFixing(space);

        symmetry = new OrbitalBranching(space, separation.hasEssentialCuts());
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
        return space.fateOf(node.bound);
    }

    double bound() {
        return node.bound;
    }

    /** Returns the objective of the root's last relaxation. */
    double rootObjective() {
        return rootObjective;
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

    /** Solves again, unless the node's bound closes it by now. */
    Fate solveAgain() {
        return closure() == Fate.OPEN ? settle() : closure();
    }

    /** Solves again if a part has outdated the solution. */
    Fate catchUp() {
        if (closure() != Fate.OPEN) return closure();
        return space.isOutdated() ? settle() : Fate.OPEN;
    }
}
