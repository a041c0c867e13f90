package dev.farkas.benchmarks.harness;

import dev.farkas.experiments.generate.Family;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program to measure on, held as text because that is all that JMH passes to another JVM.
 *
 * @param source an absolute path, or a family with its sizes as {@code farkas generate} takes them
 */
public record Model(String source) {
    /** Small enough for the slowest rule to be measured in a second. */
    public static final List<Model> QUICK = List.of(new Model("planted-optimal rows=100 columns=200"));

    /** One of each family that has an optimum and takes a default solve some hundreds of pivots. */
    public static final List<Model> FULL = List.of(
            new Model("random-sparse rows=300 columns=600"),
            new Model("degenerate rows=400 columns=800"),
            new Model("planted-optimal rows=400 columns=800"),
            new Model("transport sources=200 sinks=600"));

    private static final Pattern MODEL_FILE = Pattern.compile("(?i)\\.(lp|mps)(\\.gz|\\.bz2)?$");
    private static final Pattern SIZE = Pattern.compile(" ([a-z-]+)=(\\d+)");

    /** Returns the model in a file, or those in a folder by name. */
    public static List<Model> at(Path path) throws IOException {
        if (!Files.exists(path)) throw new UsageException(path + ": there is no such file or folder");
        if (!Files.isDirectory(path)) {
            return List.of(new Model(path.toAbsolutePath().toString()));
        }
        try (Stream<Path> files = Files.list(path)) {
            List<Model> models = files.map(file -> file.toAbsolutePath().toString())
                    .filter(MODEL_FILE.asPredicate())
                    .sorted()
                    .map(Model::new)
                    .toList();
            if (models.isEmpty()) throw new UsageException(path + ": the folder has no .lp or .mps file");
            return models;
        }
    }

    /** Returns the name for a table. */
    public String name() {
        return isFile() ? MODEL_FILE.matcher("" + Path.of(source).getFileName()).replaceFirst("") : family();
    }

    /** Returns the program, with any integer marks dropped. A generated one has seed 0. */
    public LinearProgram load() throws FormatException {
        return loadWithIntegers().relaxed();
    }

    /** Returns the program as it is. */
    public LinearProgram loadWithIntegers() throws FormatException {
        if (isFile()) return ModelFiles.readLinear(Path.of(source), warning -> {});
        Map<String, Integer> sizes = new HashMap<>();
        for (Matcher size = SIZE.matcher(source); size.find(); ) {
            sizes.put(size.group(1), Integer.valueOf(size.group(2)));
        }
        return Family.named(family()).generate(sizes, 0).program();
    }

    private boolean isFile() {
        return Path.of(source).isAbsolute();
    }

    private String family() {
        return SIZE.matcher(source).replaceAll("");
    }
}
