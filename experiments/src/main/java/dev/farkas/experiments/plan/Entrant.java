package dev.farkas.experiments.plan;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.Plugins;
import dev.farkas.plugin.Registry;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One contestant, with one value for each option.
 *
 * @param algorithm null for each problem's default, and for an outside solver
 * @param plugins those that it uses
 */
public record Entrant(
        String label,
        @Nullable String algorithm,
        Map<String, String> options,
        boolean exact,
        int threads,
        List<Plugin> plugins,
        @Nullable Command command) {
    /** A file of parts. */
    public record Plugin(String path, String digest) {}

    /** An outside solver: its arguments with their placeholders, the form of its answer, and its program's digest. */
    public record Command(List<String> arguments, String solution, String digest) {}

    /** Returns the built-in parts with those of the plug-ins. */
    public Registry registry() throws FormatException {
        Registry registry = Registry.standard();
        for (Plugin plugin : plugins) registry = Plugins.load(registry, Path.of(plugin.path));
        return registry;
    }

    public Settings settings(Registry registry) {
        Settings settings = Settings.defaults()
                .withRegistry(registry)
                .withThreads(threads)
                .withPrecision(exact ? Precision.EXACT : Precision.TOLERANCE);
        if (algorithm != null) settings = settings.withAlgorithm(algorithm);
        for (Map.Entry<String, String> option : options.entrySet()) {
            settings = settings.with(option.getKey(), option.getValue());
        }
        return settings;
    }

    /** Tells whether it adds constraints of its own to each instance. */
    public boolean hasLazyConstraints() {
        return !options.getOrDefault("lazy-constraints", "none").equals("none");
    }

    /** Returns what decides how it runs, which neither its label nor the places of its files do. */
    public String identity() {
        if (command != null) {
            return List.of(command.digest, command.solution, command.arguments.subList(1, command.arguments.size()))
                    + "";
        }
        List<String> digests = plugins.stream().map(Plugin::digest).sorted().toList();
        return List.of(Platform.farkas(), String.valueOf(algorithm), new TreeMap<>(options), exact, threads, digests)
                + "";
    }
}
