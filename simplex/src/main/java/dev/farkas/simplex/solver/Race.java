package dev.farkas.simplex.solver;

import dev.farkas.simplex.engine.Method;
import dev.farkas.simplex.engine.Simplex;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.engine.Verdict;
import dev.farkas.simplex.oversight.Threads;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The dual method on the calling thread against the primal on a second. The one that reaches a verdict with less
 * counted work wins, whichever was first by the clock, so a race always ends the same way.
 */
final class Race {
    /** The primal method's work counts a quarter more, so that a dual winner seldom has to wait for it to catch up. */
    private static final double HANDICAP = 1.25;

    private static final long UNFINISHED = Long.MAX_VALUE;

    /** The method that won, and its engine at the verdict. */
    record Winner(Method method, Simplex simplex) {}

    private final Run run;
    private final long startingWork;
    private final BiFunction<Method, Run, Simplex> engines;
    private final AtomicLong bestScore = new AtomicLong(UNFINISHED);

    /** Takes what makes the engine of each method, which is called on that method's thread. */
    Race(Run run, BiFunction<Method, Run, Simplex> engines) {
        this.run = run;
        this.engines = engines;
        startingWork = run.budget().work();
    }

    /** Returns the winner. If neither reaches a verdict, the dual method counts as that, and its limit is thrown. */
    Winner run() {
        Runner dual = new Runner(Method.DUAL, 1);
        Runner primal = new Runner(Method.PRIMAL, HANDICAP);
        Thread thread = new Thread(primal, "farkas primal");
        thread.start();
        dual.run();
        Threads.awaitEnd(thread);
        if (dual.failure instanceof Error error) throw error;
        if (primal.failure instanceof Error error) throw error;
        Runner winner = primal.score < dual.score ? primal : dual;
        Runner loser = primal.score < dual.score ? dual : primal;
        run.join(winner.fork);
        // How far the loser went past the winner is up to the scheduler, so that part is not counted.
        run.budget().charge((long) (Math.min(loser.progress(loser.fork.budget().work()), winner.score) / loser.weight));
        if (winner.failure instanceof RuntimeException thrown) throw thrown;
        return new Winner(winner.method, Objects.requireNonNull(winner.simplex));
    }

    private final class Runner implements Runnable {
        final Method method;
        final double weight;
        final Run fork;
        long score = UNFINISHED;

        @Nullable
        Simplex simplex;

        @Nullable
        Throwable failure;

        Runner(Method method, double weight) {
            this.method = method;
            this.weight = weight;
            fork = method == Method.DUAL ? run.forkHere(2, this::giveUpIfBeaten) : run.fork(2, this::giveUpIfBeaten);
        }

        long progress(long work) {
            return (long) (weight * (work - startingWork));
        }

        private void giveUpIfBeaten(long work) {
            if (progress(work) > bestScore.get()) throw new LimitException("the other method has won");
        }

        @Override
        public void run() {
            try {
                simplex = engines.apply(method, fork);
                if (simplex.solve(method, Tolerances.STANDARD, Long.MAX_VALUE) == Verdict.STUCK) return;
                score = progress(fork.budget().work());
                bestScore.accumulateAndGet(score, Math::min);
            } catch (RuntimeException | Error thrown) {
                failure = thrown;
                if (thrown instanceof Error) bestScore.set(-1);
            }
        }
    }
}
