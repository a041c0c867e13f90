package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.model.Variables;
import dev.farkas.integer.oversight.OptimumWatch;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.presolve.Presolver;
import dev.farkas.linear.KnownOptimum;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.StartingPoint;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.UsageException;
import dev.farkas.simplex.presolve.Removed;
import dev.farkas.solve.Budget;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One program to search to its end, through any restarts: the user's, or a sub-problem that a probe has asked for.
 * Objectives here are minimised, and include the constant.
 */
public final class Job {
    /** Sub-problems may have sub-problems of their own, down to this depth. */
    private static final int MOST_NESTING = 2;

    /** What it costs to create the parts of a search. */
    private static final long SET_UP_WORK = 200_000;

    /** How a search has ended. */
    enum Ending {
        COMPLETE,
        RESTART,
        UNBOUNDED,
        /** A sub-problem has used up what it was allowed. */
        GAVE_UP
    }

    final Run run;
    final Budget budget;
    final Incumbent incumbent;
    final History history;
    final OptimumWatch watch;
    final SplittableRandom random;
    final int nesting;
    /** The number of jobs, this one among them, that share one tree. */
    final int shares;

    long nodes;
    int restarts;
    /** Whether the presolved model has had a good point that the user's own program lacks. */
    boolean misled;
    /** The objective of the first relaxation, before any cut. */
    double uncutObjective = Double.NaN;
    /** What the heuristics have earned and spent, by their names. */
    final Map<String, Heuristics.Standing> heuristics = new HashMap<>();

    private final Mip whole;
    private final int sense;
    private final double gap;
    private final long mostNodes;
    private final long lastWork;
    /** No point that is better than the incumbent has an objective below this. */
    private double bound = Double.NEGATIVE_INFINITY;
    /** The least bound of a node that was closed only because it is within the gap. */
    private double leftOut = Double.POSITIVE_INFINITY;

    private long openNodes;
    private boolean presolving = true;
    /** What presolve has removed from the whole program, by the last restart. */
    private @Nullable Removed removed;

    private Job(LinearProgram program, Run run) {
        this.run = run;
        budget = run.budget();
        whole = Mip.of(program);
        sense = program.sense().sign();
        incumbent = new Incumbent(program, whole, run);
        history = new History(whole);
        watch = run.givenStart(KnownOptimum.class)
                .map(known -> OptimumWatch.over(known, whole))
                .orElseGet(OptimumWatch::none);
        random = new SplittableRandom(run.configuration().seed());
        nesting = 0;
        shares = 1;
        nodes = run.lastProgress().map(progress -> progress.nodes().orElse(0)).orElse(0L);
        gap = run.configuration().get(IntegerOptions.GAP);
        mostNodes = run.configuration().get(IntegerOptions.NODE_LIMIT);
        lastWork = Long.MAX_VALUE;
    }

    private Job(Job parent, long mostNodes, long mostWork) {
        run = parent.run;
        budget = parent.budget;
        whole = parent.whole;
        sense = parent.sense;
        incumbent = parent.incumbent;
        history = parent.history.handedDown(whole);
        watch = OptimumWatch.none();
        random = parent.random.split();
        nesting = parent.nesting + 1;
        shares = parent.shares;
        gap = parent.gap;
        this.mostNodes = mostNodes;
        lastWork = Math.min(parent.lastWork, budget.work() + Math.min(mostWork, Long.MAX_VALUE / 2));
    }

    /** Creates the job of one of the threads that go on with a search. It shares nothing that can change. */
    Job(Job parent, Run fork, int shares) {
        run = fork;
        budget = fork.budget();
        whole = parent.whole;
        sense = parent.sense;
        incumbent = parent.incumbent.copyFor(fork);
        history = parent.history.copy(whole);
        watch = parent.watch.copy();
        random = parent.random.split();
        nesting = 0;
        this.shares = shares;
        gap = parent.gap;
        nodes = parent.nodes;
        mostNodes = nodes + (parent.mostNodes - nodes) / shares;
        lastWork = Long.MAX_VALUE;
        restarts = parent.restarts;
        uncutObjective = parent.uncutObjective;
        parent.heuristics.forEach((name, standing) -> heuristics.put(name, standing.copy()));
    }

    /** Takes over what the job of a thread has found and used. */
    void join(Job share) {
        incumbent.adopt(share.incumbent.best());
        leftOut = Math.min(leftOut, share.leftOut);
        misled |= share.misled;
        run.join(share.run);
    }

    /** Returns the verdict on a program or, at a limit, its best point; nothing if its relaxation looks unbounded. */
    public static Optional<LinearCertificate> solve(LinearProgram program, Run run) {
        Job job = new Job(program, run);
        try {
            return job.verdict();
        } catch (LimitException limit) {
            return Optional.of(job.bestPointAt(limit));
        } catch (OutOfMemoryError full) { // the tree is garbage by now
            return Optional.of(job.bestPointAt(run.budget().stop("the search has filled the heap")));
        } finally {
            job.report();
            if (job.removed != null) job.removed.book(run);
        }
    }

    private LinearCertificate bestPointAt(LimitException limit) {
        return new LinearCertificate.Feasible(incumbent.point().orElseThrow(() -> limit));
    }

    private Optional<LinearCertificate> verdict() {
        bound = whole.leastObjective();
        run.givenStart(StartingPoint.class)
                .ifPresent(start -> startFrom(start.point().toArray()));
        if (search(whole) == Ending.UNBOUNDED) {
            removed = null; // the search for any integer point follows, and books its own
            if (!incumbent.hasLazyConstraints()) return Optional.empty();
            throw new SolveException("the relaxation is unbounded without the lazy constraints; add bounds or rows");
        }
        if (misled && removed != null && !incumbent.hasLazyConstraints()) searchAgain();
        noteBound(Double.POSITIVE_INFINITY, 0);
        watch.vetBound(bound());
        return Optional.of(incumbent
                .point()
                .<LinearCertificate>map(LinearCertificate.IntegerOptimal::new)
                .orElseGet(LinearCertificate.IntegerInfeasible::new));
    }

    /** Presolve may have removed true points in favour of one that was feasible only by its tolerances. */
    private void searchAgain() {
        presolving = false;
        bound = whole.leastObjective();
        if (!run.fallBack("a restart without presolve") || search(whole) != Ending.COMPLETE) {
            throw new SolveException("the presolved model differs from the given one by more than rounding");
        }
    }

    private void startFrom(double[] point) {
        if (point.length != whole.variableCount()) {
            throw new UsageException(
                    "the starting point has " + point.length + " values for " + whole.variableCount() + " variables");
        }
        if (!incumbent.offer(point, true)) {
            Variables fixed = whole.variables();
            for (int j = 0; j < point.length; j++) {
                if (!whole.isInteger(j) || Double.isNaN(point[j])) continue;
                fixed.lower[j] = Math.max(fixed.lower[j], Math.rint(point[j]));
                fixed.upper[j] = Math.min(fixed.upper[j], Math.rint(point[j]));
            }
            solveSubproblem(whole.with(fixed, whole.rows()), 500, Long.MAX_VALUE);
        }
        run.count("starting_points_used", incumbent.point().isPresent() ? 1 : 0);
    }

    /** Returns whether the search of a sub-problem came to its end. */
    boolean solveSubproblem(Mip mip, long nodeLimit, long workLimit) {
        if (nesting == MOST_NESTING) return false;
        budget.checkpoint(SET_UP_WORK + 50L * whole.variableCount());
        Job child = new Job(this, nodeLimit, workLimit);
        Ending ending = child.search(mip);
        run.count("subproblems", 1);
        run.count("subproblem_nodes", child.nodes);
        return ending == Ending.COMPLETE;
    }

    private Ending search(Mip start) {
        Mip mip = start;
        List<Constraint> cuts = List.of();
        while (true) {
            Mip given = mip;
            Presolver presolver = new Presolver(run, watch, !incumbent.hasLazyConstraints(), isTop());
            Mip reduced = presolving ? presolver.reduce(given, restarts > 0) : given;
            if (reduced == null) return Ending.COMPLETE;
            if (!reduced.equals(whole)) {
                removed = new Removed(
                        whole.rowCount() - reduced.rowCount(), whole.variableCount() - reduced.variableCount());
            }
            history.setModel(reduced);
            Search search = new Search(this, reduced);
            Ending ending = search.run(
                    cuts.stream().map(cut -> reduced.fromAncestor(given, cut)).toList());
            if (ending != Ending.RESTART) return ending;
            restarts++;
            if (isTop()) run.count("restarts", 1);
            mip = search.withGlobalBounds();
            cuts = search.cuts();
        }
    }

    boolean isTop() {
        return nesting == 0;
    }

    /** A trace shows one tree in order, so it needs one thread. */
    boolean wantsThreads() {
        return isTop() && run.threads() > 1 && !run.isTracing();
    }

    boolean isOn(Option<Boolean> option) {
        return run.configuration().get(option);
    }

    /** Tells whether a sub-problem has used up its work. */
    boolean isOutOfWork() {
        return budget.work() > lastWork;
    }

    /** Counts a node and returns true, unless a sub-problem must give up. The user's own limit ends the solve. */
    boolean startNode() {
        if (nodes >= mostNodes && isTop()) throw budget.stop("the node limit was reached");
        if (nodes >= mostNodes || isOutOfWork()) return false;
        budget.checkpoint(2000);
        nodes++;
        return true;
    }

    /** Tells whether a node with this bound can be left out as within the gap, and if so keeps the bound in mind. */
    boolean leavesOut(double nodeBound) {
        double best = incumbent.objective();
        if (!(nodeBound >= best - gap * Math.abs(best))) return false;
        leftOut = Math.min(leftOut, nodeBound);
        return true;
    }

    double leastLeftOut() {
        return leftOut;
    }

    /** Records the least bound of the nodes that are not closed, and tells the listener. */
    void noteBound(double least, long open) {
        bound = Math.max(bound, least);
        openNodes = open;
        report();
    }

    double bound() {
        return Math.min(bound, Math.min(leftOut, incumbent.objective()));
    }

    private void report() {
        if (!isTop()) return;
        double best = incumbent.point().isPresent() ? toUser(incumbent.objective()) : Double.NaN;
        run.reportSearch(nodes <= 1 + restarts ? "root" : "tree", nodes, openNodes, best, toUser(bound()));
    }

    double toUser(double objective) {
        return sense * objective + 0.0;
    }
}
