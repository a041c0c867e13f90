package dev.farkas.simplex.oversight;

import dev.farkas.plugin.Part;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Knows which part is running: to add up the time of each, and to name the one that throws. */
public final class PartClock {
    /** One kind of work, and the part that does it. */
    public static final class Account {
        private final String kind;
        private final String key;
        private final @Nullable Part part;
        private long nanos;

        public Account(String kind, String key, @Nullable Part part) {
            this.kind = kind;
            this.key = key;
            this.part = part;
        }

        /** Returns the failure of a solve for which this part is to blame. */
        public SolveException blame(String fault, @Nullable Throwable cause) {
            return new SolveException(kind + (part == null ? "" : " '" + part.name() + "'") + " " + fault, cause);
        }

        public void moveTo(Run run) {
            run.measure(key, nanos / 1e9);
            nanos = 0;
        }
    }

    public final Account engine = new Account("the simplex method", "seconds_other", null);
    private Account current = engine;
    private long since;
    private boolean timing = true;

    /** Stops reading the clock, which takes a noticeable share of an iteration on a very small program. */
    public void stopTiming() {
        timing = false;
    }

    /** Starts charging an account, and returns the one to go back to. */
    public Account switchTo(Account next) {
        Account previous = current;
        if (timing) {
            long now = System.nanoTime();
            previous.nanos += now - since;
            since = now;
        }
        current = next;
        return previous;
    }

    /** Runs code that calls parts. What one throws fails the solve in that part's name. */
    public <T extends @Nullable Object> T supervise(Supplier<T> work) {
        current = engine;
        if (timing) since = System.nanoTime();
        try {
            return work.get();
        } catch (Exception | Error thrown) {
            throw current.blame(Faults.describeOrRethrow(thrown), thrown);
        } finally {
            switchTo(engine);
        }
    }
}
