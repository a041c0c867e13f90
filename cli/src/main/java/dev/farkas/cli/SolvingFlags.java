package dev.farkas.cli;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop each solve after this long.")
    private double timeLimit = Double.POSITIVE_INFINITY;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads that a solve may use (default: 1).")
    private int threads = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all random choices (default: 0).")
    private long seed;

    Settings settings(Environment environment) throws FormatException {
        Registry registry = plugins.registry(environment);
        if (!plugins.files().isEmpty()) warnIfUnused(registry, environment);
        Settings settings = Settings.defaults()
                .withRegistry(registry)
                .withCancellation(environment.cancellation())
                .withThreads(threads)
                .withSeed(seed);
        if (algorithm != null) settings = settings.withAlgorithm(algorithm);
        for (Map.Entry<String, String> option : options.entrySet()) {
            settings = settings.with(option.getKey(), option.getValue());
        }
        return timeLimit().map(settings::withTimeLimit).orElse(settings);
    }

    Kinds kinds(Environment environment) throws FormatException {
        return plugins.kinds(environment);
    }

    /** Loading a part does not choose it, which is easy to overlook. */
    private void warnIfUnused(Registry registry, Environment environment) {
        List<String> loaded = new ArrayList<>(registry.names(Part.class));
        environment.registry().get().names(Part.class).forEach(loaded::remove);
        if (registry.names(ProblemKind.class).stream().anyMatch(loaded::contains)) return;
        if (joinsByItself(registry, loaded)) return;
        if (loaded.stream().anyMatch(name -> name.equals(algorithm) || options.containsValue(name))) return;
        environment
                .terminal()
                .warn("no plug-in is in use; choose " + String.join(" or ", loaded) + " with --set or --algorithm");
    }

    /** Tells whether a loaded part is of a kind of which all take part, as cut generators do. */
    private static boolean joinsByItself(Registry registry, List<String> loaded) {
        return registry.parts(Part.class).stream()
                .flatMap(part -> part.options().stream())
                .filter(option -> option.takesSeveralParts())
                .flatMap(option -> registry.names(option.partType().orElseThrow()).stream())
                .anyMatch(loaded::contains);
    }

    private Optional<Duration> timeLimit() {
        if (!(timeLimit >= 0)) throw new UsageException("--time-limit takes a number of seconds from 0");
        if (Double.isInfinite(timeLimit)) return Optional.empty();
        return Optional.of(Duration.ofNanos(Math.round(timeLimit * 1e9)));
    }

    Optional<String> algorithm() {
        return Optional.ofNullable(algorithm);
    }

    Map<String, String> options() {
        return options;
    }

    long seed() {
        return seed;
    }

    /** Returns the words that ask for the same solver again, with other options and another seed, and no time limit. */
    List<String> spelledWith(Map<String, String> otherOptions, long otherSeed) {
        List<String> words = new ArrayList<>();
        if (algorithm != null) words.addAll(List.of("--algorithm", algorithm));
        plugins.files().forEach(file -> words.addAll(List.of("--plugin", file.toString())));
        otherOptions.forEach((key, value) -> words.addAll(List.of("--set", key + "=" + value)));
        if (threads > 1) words.addAll(List.of("--threads", Integer.toString(threads)));
        words.addAll(List.of("--seed", Long.toString(otherSeed)));
        return words;
    }
}
