package dev.farkas.cli;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.Plugins;
import dev.farkas.plugin.Registry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option of every command that uses parts. */
final class PluginFlags {
    @Option(
            names = "--plugin",
            paramLabel = "FILE",
            description = "Load your own parts from a .java file or a jar. May be repeated.")
    private List<Path> files = new ArrayList<>();

    List<Path> files() {
        return files;
    }

    Registry registry(Environment environment) throws FormatException {
        Registry registry = environment.registry().get();
        for (Path file : files) registry = Plugins.load(registry, file);
        return registry;
    }
}
