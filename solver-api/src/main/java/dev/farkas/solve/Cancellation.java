package dev.farkas.solve;

/** A switch that any thread can throw to stop the solves that hold it. Interrupting a solve's thread does the same. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Creates one that is not thrown. */
    public Cancellation() {}

    /** Asks the solves to stop. They end with status limit. */
    public void cancel() {
        cancelled = true;
    }

    /** Tells whether {@link #cancel} has been called. */
    public boolean isCancelled() {
        return cancelled;
    }
}
