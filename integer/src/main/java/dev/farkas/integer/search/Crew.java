package dev.farkas.integer.search;

import dev.farkas.simplex.oversight.Threads;
import java.util.ArrayList;
import java.util.List;

/** Searches the rest of a tree on several threads, the calling one among them. None outlives the call. */
final class Crew {
    private static final int MOST_THREADS = 256;

    private Crew() {}

    /** Returns the board as the threads have left it. A limit or failure of any of them is thrown here. */
    static Board search(Job job, Search.Start start, List<TreeNode> nodes) {
        int count = Math.min(job.run.threads(), MOST_THREADS);
        Board board = new Board(count, nodes, start.bounds().toArray(), job.incumbent.best());
        Turns turns = new Turns(count);
        long firstNode = job.nodes;
        Runnable report = () -> {
            job.nodes = firstNode + board.solvedNodes();
            job.incumbent.adopt(board.best);
            job.noteBound(board.bound(), board.openNodes());
        };
        List<Searcher> searchers = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            searchers.add(new Searcher(k, job, start, board, turns, k == 0 ? report : () -> {}));
        }
        runAll(searchers, board, turns);
        searchers.forEach(searcher -> job.join(searcher.job));
        report.run();
        for (Searcher searcher : searchers) {
            if (searcher.failure() instanceof RuntimeException thrown) throw thrown;
            if (searcher.failure() instanceof Error thrown) throw thrown;
        }
        return board;
    }

    private static void runAll(List<Searcher> searchers, Board board, Turns turns) {
        List<Thread> started = new ArrayList<>();
        try {
            for (Searcher searcher : searchers.subList(1, searchers.size())) {
                Thread thread = new Thread(searcher, "farkas search " + (started.size() + 2));
                thread.start();
                started.add(thread);
            }
            searchers.get(0).run();
        } finally {
            // If a thread could not be started, the first seat still has the first turn, and the rest would wait.
            board.end(Job.Ending.GAVE_UP);
            turns.leave(0);
            for (int seat = started.size() + 1; seat < searchers.size(); seat++) turns.leave(seat);
            started.forEach(Threads::awaitEnd);
        }
    }
}
