package dev.farkas.simplex.engine;

import dev.farkas.plugin.Part;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import org.jspecify.annotations.Nullable;

/** Knows which part is running: to add up the time of each, and to name the one that throws. */
final class PartClock {
    /** One kind of work, and the part that does it. */
    static final class Account {
        private final String kind;
        private final String key;
        private final @Nullable Part part;
        private long nanos;

        Account(String kind, String key, @Nullable Part part) {
            this.kind = kind;
            this.key = key;
            this.part = part;
        }

        /** Returns the failure of a solve for which this part is to blame. */
        SolveException blame(String fault, @Nullable Throwable cause) {
            return new SolveException(kind + (part == null ? "" : " '" + part.name() + "'") + " " + fault, cause);
        }

        void moveTo(Run run) {
            run.measure(key, nanos / 1e9);
            nanos = 0;
        }
    }

    final Account engine = new Account("the simplex method", "seconds_other", null);
    private Account current = engine;
    private long since;

    void start() {
        current = engine;
        since = System.nanoTime();
    }

    /** Starts charging an account, and returns the one to go back to. */
    Account switchTo(Account next) {
        long now = System.nanoTime();
        Account previous = current;
        previous.nanos += now - since;
        since = now;
        current = next;
        return previous;
    }

    SolveException blameCurrent(Throwable thrown) {
        StackTraceElement[] stack = thrown.getStackTrace();
        return current.blame("threw " + thrown + (stack.length > 0 ? " at " + stack[0] : ""), thrown);
    }
}
