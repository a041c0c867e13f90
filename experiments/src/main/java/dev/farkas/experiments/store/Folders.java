package dev.farkas.experiments.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Removes folders that an experiment has made for itself. */
public final class Folders {
    private Folders() {}

    /** Deletes a folder with all in it, as far as that is possible. What is left over does no harm. */
    public static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) Files.deleteIfExists(file);
        } catch (IOException | UncheckedIOException inUse) {
            // see above
        }
    }
}
