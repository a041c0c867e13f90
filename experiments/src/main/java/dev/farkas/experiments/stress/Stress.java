package dev.farkas.experiments.stress;

import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Settings;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CancellationException;

/**
 * Tries an algorithm, its options and plug-ins on seeded hard cases, compares each answer with the exact one, and
 * shrinks what fails. Immutable.
 *
 * <p>The cases are integer programs if the algorithm {@linkplain dev.farkas.solve.Solver#keepsIntegers is for those}
 * or, where none is chosen, if the options or plug-ins are. Otherwise they are linear programs.
 *
 * <p>Each case is solved twice: with the settings as given, and with presolve and the like off if the algorithm has
 * them, since they would do most of a small case's work before the part under test ever ran.
 */
public final class Stress {
    private static final int FAILURE_LIMIT = 3;

    /** Bland's rule needs far fewer. */
    private static final long ITERATION_LIMIT = 20_000;

    private static final long INTEGER_ITERATION_LIMIT = 200_000;

    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    /** An algorithm may refuse some programs, but one that refuses so many of every kind has been asked wrongly. */
    private static final int MOST_OPENING_REFUSALS = 50;

    private final Settings settings;
    private final int failureLimit;

    private Stress(Settings settings, int failureLimit) {
        this.settings = settings;
        this.failureLimit = failureLimit;
    }

    /**
     * Returns a stress test of some settings, whose seed gives way to that of each case. A solve fails at their limits,
     * which are by default 10 seconds, and 20,000 iterations or ten times as many for an integer program. A cancelled
     * or interrupted run reports what it has found.
     */
    public static Stress of(Settings settings) {
        if (settings.timeLimit().filter(Duration::isZero).isPresent()) {
            throw new UsageException("the time limit must be above zero");
        }
        return new Stress(settings, FAILURE_LIMIT);
    }

    /** Tells whether the cases are integer programs. */
    public boolean hasIntegerCases() {
        return Suite.suitedTo(settings) == Suite.INTEGER;
    }

    /** Sets the number of failures that ends a run. The default is 3. */
    public Stress withFailureLimit(int limit) {
        if (limit < 1) throw new UsageException("the number of failures must be at least 1");
        return new Stress(settings, limit);
    }

    /**
     * Runs the cases whose seeds count up from {@code firstSeed}.
     *
     * @throws UsageException if the algorithm takes none of the first cases, as when an option is unknown
     */
    public StressReport run(long firstSeed, int cases) {
        if (cases < 1) throw new UsageException("the number of cases must be at least 1");
        Watchdog watchdog = new Watchdog(settings.timeLimit().orElse(TIME_LIMIT), settings.cancellation());
        StressReport report = new StressReport();
        Suite suite = Suite.suitedTo(settings);
        Settings untimed = settings.withTimeLimit(ChronoUnit.FOREVER.getDuration()); // the watchdog has the clock
        long iterations = suite == Suite.INTEGER ? INTEGER_ITERATION_LIMIT : ITERATION_LIMIT;
        Examiner examiner = new Examiner(untimed, iterations, suite, watchdog, report);
        for (int k = 0; k < cases && report.failures.size() < failureLimit && !watchdog.hasTimedOut(); k++) {
            try {
                examiner.examine(suite.caseOf(firstSeed + k));
            } catch (UsageException refusal) {
                report.refused++;
                boolean allRefused = report.refused == k + 1;
                if (allRefused && report.refused == Math.min(cases, MOST_OPENING_REFUSALS)) throw refusal;
            } catch (CancellationException cancelled) {
                break;
            }
        }
        return report;
    }
}
