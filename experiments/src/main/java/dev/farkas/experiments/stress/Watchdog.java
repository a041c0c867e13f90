package dev.farkas.experiments.stress;

import dev.farkas.experiments.stress.StressFailure.Kind;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Cancellation;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs each solve on a thread of its own, since a part that never returns never lets the solver look at its limits.
 * Java cannot end such a thread. It is interrupted and left behind, as a daemon that does not keep the JVM alive.
 */
final class Watchdog {
    /** A solve ended with no result. */
    static final class NoResult extends Exception {
        private static final long serialVersionUID = 1;

        private final Kind kind;

        private NoResult(Kind kind, String message) {
            super(message);
            this.kind = kind;
        }

        Symptom symptom() {
            return new Symptom(kind, String.valueOf(getMessage()));
        }
    }

    private final Duration patience;
    private final Cancellation cancellation;
    private boolean timedOut;

    Watchdog(Duration patience, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.patience = patience;
    }

    /** Tells whether a thread was given up on. It may still hold a core, so no more should be risked. */
    boolean hasTimedOut() {
        return timedOut;
    }

    /** Throws {@link CancellationException} in place of a result that a cancellation may have cut short. */
    Result<LinearCertificate> solve(LinearProgram program, Settings settings) throws NoResult {
        FutureTask<Result<LinearCertificate>> task = new FutureTask<>(() -> Farkas.solve(program, settings));
        Thread thread = new Thread(task, "farkas-stress");
        thread.setDaemon(true);
        thread.start();
        try {
            Result<LinearCertificate> result = task.get(TimeUnit.NANOSECONDS.convert(patience), TimeUnit.NANOSECONDS);
            if (cancellation.isCancelled()) throw new CancellationException();
            return result;
        } catch (TimeoutException late) {
            timedOut = true;
            double seconds = TimeUnit.MILLISECONDS.convert(patience) / 1e3;
            throw new NoResult(Kind.TIMED_OUT, "there was no answer after " + seconds + " s" + whereabouts(thread));
        } catch (ExecutionException crash) {
            if (crash.getCause() instanceof UsageException refusal) throw refusal;
            throw new NoResult(Kind.FAILED, "the solve threw " + crash.getCause());
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            task.cancel(true);
        }
    }

    /** Names the innermost place outside the JDK, which is in the part if the part is what hangs. */
    private static String whereabouts(Thread thread) {
        return Arrays.stream(thread.getStackTrace())
                .filter(frame ->
                        frame.getModuleName() == null || !frame.getModuleName().startsWith("java."))
                .filter(frame -> frame.getLineNumber() > 0)
                .findFirst()
                .map(frame -> "; the solve was at " + frame)
                .orElse("");
    }
}
