package dev.farkas.benchmarks.harness;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.Plugins;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts that compete: the built-in ones and those of the user's plug-ins, or a chosen few. */
public final class Parts {
    private final List<Path> plugins;
    private final List<String> chosen;
    private final Registry registry;

    /** Loads the plug-ins. If any names are chosen, only they and the defaults compete. */
    public Parts(List<Path> plugins, List<String> chosen) throws FormatException {
        this.plugins = plugins;
        this.chosen = chosen;
        Registry extended = Registry.standard();
        for (Path plugin : plugins) extended = Plugins.load(extended, plugin);
        registry = extended;
    }

    /** Returns the registry for a measuring JVM, from what {@link #pluginsFor} returned in the one that started it. */
    public static Registry registryFrom(String plugins) throws FormatException {
        List<Path> files = Stream.of(plugins.split(File.pathSeparator))
                .filter(file -> !file.isEmpty())
                .map(Path::of)
                .toList();
        return new Parts(files, List.of()).registry;
    }

    /** Returns the names that are chosen; none stands for all. */
    public List<String> chosen() {
        return chosen;
    }

    /** Returns every part, chosen or not. */
    public Registry registry() {
        return registry;
    }

    /** Returns the names that compete for an option's place, with its default first. */
    public List<String> candidates(Option<?> option) {
        return registry.names(option.partType().orElseThrow()).stream()
                .filter(name -> chosen.isEmpty() || chosen.contains(name) || name.equals(option.defaultText()))
                .sorted(Comparator.comparing(name -> !name.equals(option.defaultText())))
                .toList();
    }

    /**
     * Returns the files that a JVM must load to measure a part: none for a built-in one, which spares a compilation.
     */
    public String pluginsFor(Option<?> option, String name) {
        Class<? extends Part> kind = option.partType().orElseThrow();
        if (Registry.standard().find(kind, name).isPresent()) return "";
        return plugins.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
