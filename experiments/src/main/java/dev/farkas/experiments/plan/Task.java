package dev.farkas.experiments.plan;

import java.util.List;

/**
 * One run.
 *
 * @param permutation the seed of the order of rows and columns; 0 leaves them as they are
 * @param repeat counted from 1
 */
public record Task(Source source, Entrant entrant, Limits limits, long seed, long permutation, int repeat) {
    /**
     * What a run may use.
     *
     * @param megabytes of heap; 0 for Java's default
     * @param warmUp the most seconds that a worker spends on solves that do not count
     */
    public record Limits(double seconds, long megabytes, double warmUp) {
        private static final double GRACE_SECONDS = 3;

        /** Returns the time after which a solve that has not returned is taken to hang. */
        public double patience() {
            return 1.2 * seconds + GRACE_SECONDS;
        }
    }

    /** Returns a hash of all that decides the outcome, so that no result is ever taken for another run's. */
    public String id() {
        List<Object> parts = List.of(
                source.identity(), entrant.identity(), limits.seconds, limits.megabytes, seed, permutation, repeat);
        return Digests.of(parts.toString()).substring(0, 32);
    }
}
