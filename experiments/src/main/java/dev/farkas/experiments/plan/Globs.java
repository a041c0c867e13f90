package dev.farkas.experiments.plan;

import dev.farkas.plugin.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds the files that a pattern matches. */
public final class Globs {
    private static final Pattern SPECIAL = Pattern.compile("[*?\\[{]");

    private Globs() {}

    /** Returns the matching files, spelt as the pattern is: absolute, or relative to a folder. */
    public static List<Path> match(Path folder, String pattern) {
        if (pattern.isBlank()) throw new UsageException("a pattern of files is empty");
        Matcher special = SPECIAL.matcher(pattern);
        int split = special.find() ? pattern.lastIndexOf('/', special.start()) + 1 : -1;
        try {
            if (split < 0 || (File.separatorChar == '/' && Files.isRegularFile(folder.resolve(pattern)))) {
                if (Files.isRegularFile(folder.resolve(pattern))) return List.of(Path.of(pattern));
                String advice = Files.isDirectory(folder.resolve(pattern)) ? ", but a folder; add /*" : "";
                throw new UsageException(
                        "'" + pattern + "' matches nothing: " + folder.resolve(pattern) + " is no file" + advice);
            }
            Path start = Path.of(pattern.substring(0, split));
            List<Path> found = below(folder.resolve(start), pattern.substring(split));
            if (found.isEmpty()) {
                throw new UsageException("'" + pattern + "' matches no file in " + folder.resolve(start));
            }
            return found.stream().map(start::resolve).toList();
        } catch (PatternSyntaxException | InvalidPathException malformed) {
            throw new UsageException("'" + pattern + "' is no pattern of files: "
                    + String.valueOf(malformed.getMessage()).lines().findFirst().orElse(""));
        } catch (IOException | UncheckedIOException unreadable) {
            throw new UsageException("'" + pattern + "' cannot be searched: " + unreadable);
        }
    }

    /** As in a shell, a hidden file matches only a pattern that starts with a dot, and ** may stand for no folder. */
    private static List<Path> below(Path start, String pattern) throws IOException {
        PathMatcher matcher = start.getFileSystem().getPathMatcher("glob:" + pattern);
        PathMatcher shallow = start.getFileSystem().getPathMatcher("glob:" + pattern.replace("**/", ""));
        if (!Files.isDirectory(start)) return List.of();
        int depth = pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length;
        try (Stream<Path> files = Files.walk(start, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> pattern.startsWith(".")
                            || !file.getFileName().toString().startsWith("."))
                    .map(start::relativize)
                    .filter(file -> matcher.matches(file) || shallow.matches(file))
                    .sorted()
                    .toList();
        }
    }
}
