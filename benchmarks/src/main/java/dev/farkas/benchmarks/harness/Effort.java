package dev.farkas.benchmarks.harness;

import java.time.Duration;

/**
 * How long each figure is measured for.
 *
 * @param forks fresh JVMs for each figure; 0 measures in this one, which is only good for testing the harness
 * @param warmUps iterations that are thrown away in each JVM
 * @param measurements iterations that count in each JVM
 * @param iteration the least length of an iteration; one always completes the solve that it has begun
 * @param timeLimit the time for one solve or replay, past which a part is left out on that model
 */
public record Effort(int forks, int warmUps, int measurements, Duration iteration, Duration timeLimit) {
    /** Enough to rank parts that differ by a factor. With any less warm-up, it is the JIT compiler that is timed. */
    public static final Effort QUICK = new Effort(1, 12, 4, Duration.ofMillis(250), Duration.ofSeconds(1));

    /** Two JVMs, since the code that one JIT compiler happens to produce can be some per cent faster. */
    public static final Effort FULL = new Effort(2, 7, 4, Duration.ofMillis(750), Duration.ofSeconds(5));

    /** Returns a copy with another time limit. */
    public Effort withTimeLimit(Duration limit) {
        return new Effort(forks, warmUps, measurements, iteration, limit);
    }

    @Override
    public String toString() {
        return forks + (forks == 1 ? " JVM" : " JVMs") + " for each figure, with " + warmUps + " warm-up and "
                + measurements + " measured iterations of " + iteration.toMillis() + " ms";
    }
}
