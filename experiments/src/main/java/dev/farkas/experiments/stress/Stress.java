package dev.farkas.experiments.stress;

import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Cancellation;
import dev.farkas.solve.Settings;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CancellationException;

/**
 * Tries an algorithm, its options and plug-ins on seeded hard cases, compares each answer with the exact one, and
 * shrinks what fails. Immutable: each {@code with} method returns a copy.
 *
 * <p>The cases are integer programs if the algorithm {@linkplain dev.farkas.solve.Solver#keepsIntegers is for those}
 * or, where none is chosen, if the options or plug-ins are. Otherwise they are linear programs.
 *
 * <p>Each case is solved twice: with the settings as given, and with presolve and the like off if the algorithm has
 * them, since they would do most of a small case's work before the part under test ever ran.
 */
public final class Stress {
    /** The number of cases in a run, unless another is chosen. */
    public static final int CASES = 1000;

    /** The number of failures that ends a run, unless another is chosen. */
    public static final int FAILURE_LIMIT = 3;

    /** The iterations that a solve may make, unless another limit is chosen. Bland's rule needs far fewer. */
    public static final long ITERATION_LIMIT = 20_000;

    /** The same for an integer program. */
    public static final long INTEGER_ITERATION_LIMIT = 200_000;

    /** The time after which a solve times out, unless another is chosen. */
    public static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    /** An algorithm may refuse some programs, but one that refuses so many of every kind has been asked wrongly. */
    private static final int MOST_OPENING_REFUSALS = 50;

    private final Settings settings;
    private final int failureLimit;
    private final Duration timeLimit;
    private final Cancellation cancellation;

    private Stress(Settings settings, int failureLimit, Duration timeLimit, Cancellation cancellation) {
        this.settings = settings;
        this.failureLimit = failureLimit;
        this.timeLimit = timeLimit;
        this.cancellation = cancellation;
    }

    /**
     * Returns a stress test of some settings. Their iteration limit, time limit and cancellation give way to those set
     * here, and their seed to that of each case.
     */
    public static Stress of(Settings settings) {
        Settings untimed = settings.withTimeLimit(ChronoUnit.FOREVER.getDuration());
        Stress stress = new Stress(untimed, FAILURE_LIMIT, TIME_LIMIT, new Cancellation());
        return stress.withIterationLimit(stress.hasIntegerCases() ? INTEGER_ITERATION_LIMIT : ITERATION_LIMIT);
    }

    /** Tells whether the cases are integer programs. */
    public boolean hasIntegerCases() {
        return Suite.suitedTo(settings) == Suite.INTEGER;
    }

    /** Sets the iterations after which a solve counts as a failure. */
    public Stress withIterationLimit(long limit) {
        return new Stress(settings.with(Settings.ITERATION_LIMIT, limit), failureLimit, timeLimit, cancellation);
    }

    /** Sets the number of failures that ends a run. */
    public Stress withFailureLimit(int limit) {
        if (limit < 1) throw new UsageException("the number of failures must be at least 1");
        return new Stress(settings, limit, timeLimit, cancellation);
    }

    /** Sets the time after which a solve times out. */
    public Stress withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) throw new UsageException("the time limit must be above zero");
        return new Stress(settings, failureLimit, limit, cancellation);
    }

    /** Lets another thread end a run early, as interrupting its thread does. It then reports what it has found. */
    public Stress withCancellation(Cancellation next) {
        return new Stress(settings, failureLimit, timeLimit, next);
    }

    /**
     * Runs the cases whose seeds count up from {@code firstSeed}.
     *
     * @throws UsageException if the algorithm takes none of the first cases, as when an option is unknown
     */
    public StressReport run(long firstSeed, int cases) {
        if (cases < 1) throw new UsageException("the number of cases must be at least 1");
        Watchdog watchdog = new Watchdog(timeLimit, cancellation);
        StressReport report = new StressReport();
        Suite suite = Suite.suitedTo(settings);
        Examiner examiner = new Examiner(settings, suite, watchdog, report);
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
