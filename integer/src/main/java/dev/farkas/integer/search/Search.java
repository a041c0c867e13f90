package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.relaxation.Relaxation;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.stream.IntStream;

/** Branch-and-cut on one presolved model, until it is solved or worth presolving again. */
final class Search {
    /** The share of the integer variables that must be fixed for a restart at the root, and for one from the tree. */
    private static final double ROOT_RESTART = 0.15;

    private static final double TREE_RESTART = 0.3;
    private static final int NODES_BEFORE_REVIEW = 30;
    private static final int MOST_RESTARTS = 20;
    private static final int NODES_BETWEEN_CLEAN_UPS = 20;

    /** A tree is shared among threads once its cuts are reviewed, or its nodes have taken this much work. */
    private static final long WORK_BEFORE_THREADS = 50_000_000;

    /** What the threads that go on with a search start from. Nothing in it changes. */
    record Start(Mip mip, RealVector bounds, List<Constraint> cuts, Relaxation.Basis basis, long restartUntil) {}

    final Workspace space;
    final OpenNodes open;

    private final Job job;
    private final TreeNode root = new TreeNode(null, null, Double.NEGATIVE_INFINITY);
    private final NodeSolver solver;
    private final Splitter splitter;
    private final Path path;
    private final Trace trace;
    private final long firstNode;
    private final long startWork;
    private final boolean mayRestart;
    /** The work after which a restart would throw too much away. */
    private long restartUntil;

    private long knownImprovements;
    private long knownGlobalChanges = -1;
    private double fixedShare;

    Search(Job job, Mip mip) {
        this.job = job;
        firstNode = job.nodes;
        startWork = job.budget.work();
        space = new Workspace(job, mip);
        solver = new NodeSolver(space, root);
        splitter = new Splitter(space);
        open = new OpenNodes(space);
        path = new Path(space, solver.separation);
        trace = new Trace(space);
        mayRestart = job.isOn(IntegerOptions.RESTARTS) && job.isOn(Settings.FALLBACK) && job.restarts < MOST_RESTARTS;
    }

    /** Searches, with the cuts that an earlier search has left. */
    Job.Ending run(List<Constraint> cuts) {
        try {
            if (!job.startNode()) return Job.Ending.GAVE_UP;
            root.groupIsKnown = false;
            solver.begin(root);
            solver.separation.inherit(cuts);
            Fate fate = solveRoot();
            if (fate == Fate.UNBOUNDED) return Job.Ending.UNBOUNDED;
            if (fate == Fate.OPEN && hasFixed(ROOT_RESTART)) return restart();
            restartUntil = startWork + 20 * (job.budget.work() - startWork);
            finish(root, fate);
            return searchTree();
        } finally {
            book();
        }
    }

    private Fate solveRoot() {
        if (!space.propagate()) return Fate.EMPTY;
        if (job.restarts == 0) solver.heuristics.beforeRelaxation();
        Fate fate = solver.settle();
        if (fate == Fate.OPEN) fate = solver.cutAtRoot(() -> hasFixed(3 * ROOT_RESTART));
        if (fate != Fate.OPEN || hasFixed(3 * ROOT_RESTART)) return fate;
        job.noteBound(root.bound, 0);
        solver.heuristics.runDue(() -> solver.closure() != Fate.OPEN || incumbentCallsForRestart());
        return solver.closure() == Fate.OPEN ? solver.settle() : solver.closure();
    }

    /** Tells whether the incumbent has fixed so much by reduced costs that all else is better done after a restart. */
    private boolean incumbentCallsForRestart() {
        long integers = IntStream.range(0, space.mip.variableCount())
                .filter(space.mip::isInteger)
                .count();
        return mayRestart && solver.fixing.atNode().size() > integers / 2;
    }

    private Job.Ending searchTree() {
        Relaxation.Basis rootBasis = space.relaxation.basis();
        long treeStart = job.budget.work();
        while (hasNodes()) {
            job.noteBound(open.bound(), open.size());
            if (catchUpWithWholeTree()) continue;
            if (isRestartDue()) return restart();
            boolean grown =
                    job.nodes > firstNode + NODES_BEFORE_REVIEW || job.budget.work() - treeStart > WORK_BEFORE_THREADS;
            if (grown && job.wantsThreads()) return searchOnThreads(rootBasis);
            if (!job.startNode()) return Job.Ending.GAVE_UP;
            solveNextNode();
        }
        return Job.Ending.COMPLETE;
    }

    boolean hasNodes() {
        return open.size() > 0 && !space.domain.isGloballyEmpty();
    }

    boolean isRestartDue() {
        return job.budget.work() < restartUntil && hasFixed(TREE_RESTART);
    }

    void solveNextNode() {
        if (job.nodes == firstNode + NODES_BEFORE_REVIEW) solver.reviewCuts();
        if (job.nodes % NODES_BETWEEN_CLEAN_UPS == 0) solver.separation.dropOldCuts();
        TreeNode node = open.next();
        solver.begin(node);
        Fate fate = solver.closure();
        if (fate == Fate.OPEN) {
            fate = path.moveTo(node) ? solver.settle() : Fate.EMPTY;
            splitter.learnFrom(node, fate);
        } else {
            Path.release(node);
        }
        if (fate == Fate.OPEN) fate = solver.cutInTree();
        if (fate == Fate.OPEN) {
            solver.heuristics.runDue(() -> solver.closure() != Fate.OPEN);
            fate = solver.catchUp();
        }
        finish(node, fate);
    }

    private Job.Ending searchOnThreads(Relaxation.Basis rootBasis) {
        Start start =
                new Start(space.mip, RealVector.of(space.globalBounds()), List.copyOf(cuts()), rootBasis, restartUntil);
        Board board = Crew.search(job, start, open.giveAway(open.size(), 1, Double.POSITIVE_INFINITY));
        if (board.ending() != Job.Ending.RESTART) return board.ending();
        space.raiseGlobally(board.bounds());
        path.returnToRoot();
        return space.domain.isGloballyEmpty() ? Job.Ending.COMPLETE : restart();
    }

    /** Makes ready for the nodes of another search. The root is solved again, for its reduced costs. */
    void goOnFrom(Start start) {
        restartUntil = start.restartUntil;
        space.raiseGlobally(start.bounds.toArray());
        path.returnToRoot();
        solver.separation.adopt(start.cuts);
        space.relaxation.setBasis(start.basis);
        solver.begin(root);
        if (solver.settle() == Fate.OPEN) solver.propagateBindingCuts();
    }

    /** Splits a node unless it is closed. Choosing where can change its bounds, and then it is solved again. */
    private void finish(TreeNode node, Fate found) {
        Fate fate = found;
        Change branch = null;
        while (fate == Fate.OPEN && branch == null) {
            branch = splitter.choose();
            if (branch == null) fate = solver.closure() == Fate.OPEN ? solver.settle() : solver.closure();
        }
        if (fate == Fate.IN_DOUBT) branch = splitter.chooseInDoubt();
        trace.node(node, fate, branch);
        if (branch == null) return;
        TreeNode.Fork fork = splitter.fork(node, branch, List.copyOf(solver.deduced));
        path.split(fork);
        List<TreeNode> children = splitter.children(fork, branch);
        solver.symmetry.divide(node, children);
        open.addChildren(children.get(0), children.get(1));
    }

    /** Acts on a new incumbent, and on bounds that have been found for the whole tree; returns whether it had to. */
    boolean catchUpWithWholeTree() {
        boolean improved = job.incumbent.improvements() > knownImprovements;
        if (!improved && !space.domain.hasGlobalBoundsPending()) return false;
        knownImprovements = job.incumbent.improvements();
        if (improved) {
            solver.fixing.inWholeTree();
            open.removeIf(this::closesUnsolved);
        }
        path.returnToRoot();
        return true;
    }

    private boolean closesUnsolved(TreeNode node) {
        Fate fate =
                node.bound > space.cutoff() ? Fate.CUT_OFF : job.leavesOut(node.bound) ? Fate.WITHIN_GAP : Fate.OPEN;
        if (fate == Fate.OPEN) return false;
        trace.unsolved(node, fate);
        Path.release(node);
        return true;
    }

    /** Tells whether a restart is allowed, and a share of the integer variables are fixed in the whole tree. */
    private boolean hasFixed(double share) {
        if (!mayRestart) return false;
        if (knownGlobalChanges != space.domain.globalChanges()) {
            knownGlobalChanges = space.domain.globalChanges();
            fixedShare = IntStream.range(0, space.mip.variableCount())
                    .filter(space.mip::isInteger)
                    .map(j -> space.globalLower(j) == space.globalUpper(j) ? 1 : 0)
                    .average()
                    .orElse(0);
        }
        return fixedShare >= share;
    }

    private Job.Ending restart() {
        if (job.isTop()) job.run.fallBack("restart");
        trace.restart(fixedShare);
        job.watch.withinBounds(space.mip, space::globalLower, space::globalUpper, "propagation");
        return Job.Ending.RESTART;
    }

    /** Returns the model with all that has been found about its bounds. */
    Mip withGlobalBounds() {
        return space.modelWithin(space::globalLower, space::globalUpper, space.mip.rows());
    }

    List<Constraint> cuts() {
        return space.relaxation.cuts();
    }

    void book() {
        space.relaxation.book();
        if (!job.isTop()) return;
        job.run.count("conflicts", space.domain.conflictsLearnt());
        solver.separation.book();
        solver.heuristics.book();
        splitter.book();
    }
}
