package dev.farkas.cli;

import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Settings;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that solves a problem. */
final class SolvingFlags {
    @Option(names = "--algorithm", paramLabel = "NAME", description = "The algorithm; 'farkas list' shows the choices.")
    private @Nullable String algorithm;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set an option of the algorithm, or choose one of its parts. May be repeated.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop each solve after this long.")
    private double timeLimit = Double.POSITIVE_INFINITY;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads that a solve may use (default: 1).")
    private int threads = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices (default: 0).")
    private long seed;

    Settings settings(Environment environment) {
        Settings settings = Settings.defaults()
                .withRegistry(environment.registry().get())
                .withCancellation(environment.cancellation())
                .withThreads(threads)
                .withSeed(seed);
        if (algorithm != null) settings = settings.withAlgorithm(algorithm);
        for (Map.Entry<String, String> option : options.entrySet()) {
            settings = settings.with(option.getKey(), option.getValue());
        }
        if (!(timeLimit >= 0)) throw new UsageException("--time-limit takes a number of seconds from 0");
        return Double.isInfinite(timeLimit)
                ? settings
                : settings.withTimeLimit(Duration.ofNanos(Math.round(timeLimit * 1e9)));
    }
}
