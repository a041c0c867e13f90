package dev.farkas.solve;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The iterations, work and time that one solve has used, and its limits on them.
 *
 * <p>A unit of work is about one non-zero touched. Solvers base their decisions on work, never on the clock, so that
 * runs repeat. The clock is read only to stop.
 */
public final class Budget {
    /** Work between two readings of the clock: some tens of microseconds. */
    private static final long CLOCK_INTERVAL = 20_000;

    private final long started = System.nanoTime();
    private final long nanosLimit;
    private final long iterationLimit;
    private final long workLimit;
    private final Cancellation cancellation;
    private long iterations;
    private long work;
    private long nextReading;
    private @Nullable String stop;

    Budget(@Nullable Duration timeLimit, long iterationLimit, long workLimit, Cancellation cancellation) {
        boolean endless = timeLimit == null || timeLimit.compareTo(Duration.ofNanos(Long.MAX_VALUE)) >= 0;
        this.nanosLimit = timeLimit == null || endless ? Long.MAX_VALUE : timeLimit.toNanos();
        this.iterationLimit = iterationLimit;
        this.workLimit = workLimit;
        this.cancellation = cancellation;
    }

    /** Returns a budget that only an interrupt ends, for using a part outside a solve. */
    public static Budget unlimited() {
        return new Budget(null, Long.MAX_VALUE, Long.MAX_VALUE, new Cancellation());
    }

    /** Counts work. */
    public void charge(long units) {
        work += units;
    }

    /**
     * Counts work, and stops the solve if it must. Any loop that can run long calls this or {@link #startIteration}.
     *
     * @throws LimitException if the time or work is used up, or the solve is cancelled
     */
    public void checkpoint(long units) {
        work += units;
        if (work >= nextReading) readClock();
    }

    /**
     * Counts an iteration that is about to be made.
     *
     * @throws LimitException if any limit forbids it
     */
    public void startIteration() {
        if (iterations >= iterationLimit) stop = "the iteration limit was reached";
        readClock();
        iterations++;
    }

    private void readClock() {
        if (stop == null) {
            if (cancellation.isCancelled() || Thread.currentThread().isInterrupted()) {
                stop = "the solve was cancelled";
            } else if (work >= workLimit) {
                stop = "the work limit was reached";
            } else if (nanosLimit != Long.MAX_VALUE && System.nanoTime() - started >= nanosLimit) {
                stop = "the time limit was reached";
            }
        }
        if (stop != null) throw new LimitException(stop);
        nextReading = Math.min(work + CLOCK_INTERVAL, workLimit);
    }

    /** Returns the iterations made so far. */
    public long iterations() {
        return iterations;
    }

    /** Returns the work counted so far. */
    public long work() {
        return work;
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** Ends the solve at a limit of the solver's own, such as one on nodes. The caller throws what this returns. */
    public LimitException stop(String cause) {
        if (stop == null) stop = cause;
        nextReading = 0;
        return new LimitException(stop);
    }

    /** Returns the limit that has ended the solve, if one has. */
    public Optional<String> stop() {
        return Optional.ofNullable(stop);
    }
}
