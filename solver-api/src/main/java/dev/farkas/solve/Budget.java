package dev.farkas.solve;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongConsumer;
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

    private final long started;
    private final long nanosLimit;
    private final long iterationLimit;
    private final long workLimit;
    private final Cancellation cancellation;
    /** For a share, the thread that forked it, whose interrupt ends it. */
    private final @Nullable Thread owner;

    private final LongConsumer onWork;
    private final long firstWork;
    private final long firstIteration;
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
        started = System.nanoTime();
        owner = null;
        onWork = unused -> {};
        firstWork = 0;
        firstIteration = 0;
    }

    /** Creates one of so many equal shares of what a budget has left. Its counts go on from those of the whole. */
    Budget(Budget whole, int shares, LongConsumer onWork) {
        started = whole.started;
        nanosLimit = whole.nanosLimit;
        iterationLimit = whole.iterations + (whole.iterationLimit - whole.iterations) / shares;
        workLimit = whole.work + (whole.workLimit - whole.work) / shares;
        cancellation = whole.cancellation;
        owner = Thread.currentThread();
        this.onWork = onWork;
        firstWork = whole.work;
        firstIteration = whole.iterations;
        work = firstWork;
        iterations = firstIteration;
    }

    /** Counts what a share has used. A limit that has ended the share ends this too. */
    void absorb(Budget share) {
        work += share.work - share.firstWork;
        iterations += share.iterations - share.firstIteration;
        if (stop == null) stop = share.stop;
        nextReading = 0;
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
        onWork.accept(work);
        if (stop == null) {
            if (cancellation.isCancelled() || (owner == null ? Thread.currentThread() : owner).isInterrupted()) {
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
    public Optional<String> stopCause() {
        return Optional.ofNullable(stop);
    }
}
