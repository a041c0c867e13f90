package dev.farkas.integer.search;

import dev.farkas.integer.domain.Conflict;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the threads that share a tree. It has a whole {@link Search} of its own, and now and then takes a turn at the
 * {@link Board} to trade incumbents, bounds, pseudo-costs, conflicts and nodes.
 */
final class Searcher implements Runnable {
    /** The work between turns starts small, so that all threads soon have nodes, and grows with the work done. */
    private static final long LEAST_INTERVAL = 100_000;

    private static final long MOST_INTERVAL = 20_000_000;
    private static final int TURNS_PER_DOUBLING = 30;
    private static final int MOST_GIVEN = 100;

    final Job job;

    private final int number;
    private final Board board;
    private final Board.Seat seat;
    private final Turns turns;
    private final Search.Start start;
    private final Runnable afterTurn;
    private final long firstWork;
    private final long firstNode;
    private final List<History.Lesson> lessons = new ArrayList<>();
    private final List<Conflict> conflicts = new ArrayList<>();
    /** What the clock is ahead of the work, from waiting for nodes. */
    private long idled;

    private boolean inTurn;
    private long postedChanges;
    private long readChanges;
    private @Nullable Throwable failure;

    /** Creates the searcher for a seat. What it does after a turn may still read the board. */
    Searcher(int number, Job parent, Search.Start start, Board board, Turns turns, Runnable afterTurn) {
        this.number = number;
        this.board = board;
        this.turns = turns;
        this.start = start;
        this.afterTurn = afterTurn;
        seat = board.seats.get(number);
        int threads = board.seats.size();
        job = new Job(parent, parent.run.fork(threads, this::showClock), threads);
        job.history.onLesson(lessons::add);
        firstWork = job.budget.work();
        firstNode = job.nodes;
    }

    private void showClock(long work) {
        if (!inTurn) turns.advance(number, work + idled);
    }

    /** Returns what has stopped this thread, such as a limit, if it was the first reason for all to stop. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    @Override
    public void run() {
        try {
            search();
        } catch (RuntimeException | Error thrown) {
            awaitTurn();
            seat.solvedNodes = job.nodes - firstNode;
            if (!board.hasEnded()) failure = thrown;
            board.end(Job.Ending.GAVE_UP);
        } finally {
            turns.leave(number);
        }
    }

    private void search() {
        Search search = new Search(job, start.mip());
        try {
            search.space.domain.shareConflicts(conflicts::add);
            search.goOnFrom(start);
            while (trade(search)) {
                long done = job.budget.work() - firstWork;
                long interval = Math.max(LEAST_INTERVAL, Math.min(done / TURNS_PER_DOUBLING, MOST_INTERVAL));
                long due = job.budget.work() + interval;
                if (!search.hasNodes()) idled += LEAST_INTERVAL;
                while (search.hasNodes() && job.budget.work() < due) {
                    if (!search.catchUpWithWholeTree() && job.startNode()) search.solveNextNode();
                }
            }
        } finally {
            search.book();
        }
    }

    private void awaitTurn() {
        if (!inTurn) turns.await(number, job.budget.work() + idled);
        inTurn = true;
    }

    /** Takes a turn, and returns whether to go on. The last turn lasts until the thread leaves. */
    private boolean trade(Search search) {
        awaitTurn();
        tradeKnowledge(search.space);
        seat.inbox.forEach(search.open::insert);
        seat.inbox.clear();
        post(search.open);
        giveNodes(search.open);
        post(search.open);
        if (board.openNodes() == 0 || search.space.domain.isGloballyEmpty()) board.end(Job.Ending.COMPLETE);
        if (search.restarts.isDueInTree()) board.end(Job.Ending.RESTART);
        afterTurn.run();
        if (board.hasEnded()) return false;
        inTurn = false;
        idled++;
        showClock(job.budget.work());
        return true;
    }

    @SuppressWarnings("ReferenceEquality") // seats are what they are by identity
    private void tradeKnowledge(Workspace space) {
        job.incumbent.adopt(board.best);
        board.best = job.incumbent.best();

        if (space.domain.globalChanges() > postedChanges) board.raise(space.globalBounds());
        if (board.boundChanges() > readChanges) space.raiseGlobally(board.bounds());
        postedChanges = space.domain.globalChanges();
        readChanges = board.boundChanges();

        for (Board.Seat other : board.seats) {
            if (other == seat) continue;
            other.lessons.addAll(lessons);
            other.conflicts.addAll(conflicts);
        }
        seat.lessons.forEach(job.history::learn);
        seat.conflicts.forEach(space.domain::adopt);
        List.of(lessons, conflicts, seat.lessons, seat.conflicts).forEach(List::clear);
    }

    private void post(OpenNodes open) {
        seat.openNodes = open.size();
        seat.openBound = open.bound();
        seat.leastLeftOut = job.leastLeftOut();
        seat.solvedNodes = job.nodes - firstNode;
    }

    /** Evens out the number of nodes if a thread has few, and otherwise the nodes that decide the bound. */
    private void giveNodes(OpenNodes open) {
        Board.Seat idlest = board.idlest();
        if (2 * idlest.load() < open.size()) {
            long surplus = (open.size() - idlest.load()) / 2;
            idlest.inbox.addAll(open.giveAway((int) Math.min(surplus, MOST_GIVEN), 2, Double.POSITIVE_INFINITY));
        } else {
            Board.Seat next = board.seats.get((number + 1) % board.seats.size());
            next.inbox.addAll(open.giveAway(MOST_GIVEN, 2, next.bound()));
        }
    }
}
