package dev.farkas.integer.search;

import dev.farkas.integer.model.Mip;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.relaxation.SavedBasis;
import dev.farkas.number.RealVector;
import java.util.List;

/** Branch-and-cut on one presolved model, until it is solved or worth presolving again. */
final class Search {
    private static final int NODES_BEFORE_REVIEW = 30;
    private static final int NODES_BETWEEN_CLEAN_UPS = 20;

    /** A tree is shared among threads once its cuts are reviewed, or its nodes have taken this much work. */
    private static final long WORK_BEFORE_THREADS = 50_000_000;

    /** What the threads that go on with a search start from. Nothing in it changes. */
    record Start(Mip mip, RealVector bounds, List<Constraint> cuts, SavedBasis basis, long restartDeadline) {}

    final Workspace space;
    final OpenNodes open;
    final Restarts restarts;

    private final Job job;
    private final TreeNode root = new TreeNode(null, null, Double.NEGATIVE_INFINITY);
    private final NodeSolver solver;
    private final CutRounds cutRounds;
    private final Splitter splitter;
    private final Path path;
    private final Trace trace;
    private final long firstNode;

    private long knownImprovements;

    Search(Job job, Mip mip) {
        this.job = job;
        firstNode = job.nodes;
        long startWork = job.budget.work();
        space = new Workspace(job, mip);
        solver = new NodeSolver(space, root);
        cutRounds = new CutRounds(space, solver);
        splitter = new Splitter(space);
        open = new OpenNodes(space);
        path = new Path(space, solver.separation);
        trace = new Trace(space);
        restarts = new Restarts(space, startWork);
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
            if (fate == Fate.OPEN && restarts.isDueAfterRoot()) return restart();
            restarts.treeBegins();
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
        if (fate == Fate.OPEN) fate = cutRounds.atRoot(restarts::isDueDuringRoot);
        if (fate != Fate.OPEN || restarts.isDueDuringRoot()) return fate;
        job.noteBound(root.bound, 0);
        solver.heuristics.runDue(() -> solver.closure() != Fate.OPEN || restarts.isDueAfter(solver.fixing));
        return solver.solveAgain();
    }

    private Job.Ending searchTree() {
        SavedBasis rootBasis = space.relaxation.basis();
        long treeStart = job.budget.work();
        while (hasNodes()) {
            job.noteBound(open.bound(), open.size());
            if (catchUpWithWholeTree()) continue;
            if (restarts.isDueInTree()) return restart();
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

    void solveNextNode() {
        if (job.nodes == firstNode + NODES_BEFORE_REVIEW) cutRounds.review();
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
        if (fate == Fate.OPEN) fate = cutRounds.inTree();
        if (fate == Fate.OPEN) {
            solver.heuristics.runDue(() -> solver.closure() != Fate.OPEN);
            fate = solver.catchUp();
        }
        finish(node, fate);
    }

    private Job.Ending searchOnThreads(SavedBasis rootBasis) {
        Start start = new Start(
                space.mip, RealVector.of(space.globalBounds()), List.copyOf(cuts()), rootBasis, restarts.deadline);
        Board board = Crew.search(job, start, open.giveAway(open.size(), 1, Double.POSITIVE_INFINITY));
        if (board.ending() != Job.Ending.RESTART) return board.ending();
        space.raiseGlobally(board.bounds());
        path.returnToRoot();
        return space.domain.isGloballyEmpty() ? Job.Ending.COMPLETE : restart();
    }

    /** Makes ready for the nodes of another search. The root is solved again, for its reduced costs. */
    void goOnFrom(Start start) {
        restarts.deadline = start.restartDeadline;
        space.raiseGlobally(start.bounds.toArray());
        path.returnToRoot();
        solver.separation.adopt(start.cuts);
        space.relaxation.setBasis(start.basis);
        solver.begin(root);
        if (solver.settle() == Fate.OPEN) cutRounds.propagateBindingCuts();
    }

    /** Splits a node unless it is closed. Choosing where can change its bounds, and then it is solved again. */
    private void finish(TreeNode node, Fate found) {
        Fate fate = found;
        Change branch = null;
        while (fate == Fate.OPEN && branch == null) {
            branch = splitter.choose();
            if (branch == null) fate = solver.solveAgain();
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
        Fate fate = space.fateOf(node.bound);
        if (fate == Fate.OPEN) return false;
        trace.unsolved(node, fate);
        Path.release(node);
        return true;
    }

    private Job.Ending restart() {
        if (job.isTop()) job.run.fallBack("restart");
        trace.restart(restarts.fixedShare());
        job.watch.withinBounds(space.mip, space::globalLower, space::globalUpper, "propagation");
        return Job.Ending.RESTART;
    }

    /** Returns the model with all that has been found about its bounds. */
    Mip withGlobalBounds() {
        return space.modelWithin(space::globalLower, space::globalUpper);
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
