package dev.farkas.cli;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.Plugins;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.plugin.Registry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that uses parts. */
final class PluginFlags {
    @Option(
            names = "--plugin",
            paramLabel = "FILE",
            description = "Load your own parts from a .java file or a jar. May be repeated.")
    private List<Path> files = new ArrayList<>();

    private @Nullable Registry loaded;

    List<Path> files() {
        return files;
    }

    /** Loads the files once, so that a plug-in's kind of problem and its solver share their classes. */
    Registry registry(Environment environment) throws FormatException {
        if (loaded == null) {
            Registry registry = environment.registry().get();
            for (Path file : files) registry = Plugins.load(registry, file);
            loaded = registry;
        }
        return loaded;
    }

    Kinds kinds(Environment environment) throws FormatException {
        return files.isEmpty() ? Kinds.standard() : Kinds.standard().with(registry(environment));
    }
}
