package dev.farkas.experiments.progress;

/** Hears from a running experiment, one call at a time, and can stop it. Every method has a default. */
public interface Monitor {
    /**
     * Called at the start, and whenever runs have finished.
     *
     * @param failures the finished runs whose status is {@code failed} or {@code error}
     * @param secondsLeft an estimate, or NaN
     */
    default void progress(int done, int total, int failures, double secondsLeft) {}

    /** Receives something that the user should know. */
    default void note(String message) {}

    /** Tells whether to stop. Finished runs are kept, and those under way are made again next time. */
    default boolean isCancelled() {
        return false;
    }
}
