package dev.farkas.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
public record Page(Path file, String text) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");

    /** Returns the README and the pages under docs. */
    public static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Baseline.ROOT.resolve("docs"))) {
            for (Path file : Stream.concat(Stream.of(Baseline.ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (file.toString().endsWith(".md")) pages.add(new Page(file, Files.readString(file)));
            }
        }
        return pages;
    }

    /** Returns the blocks of code in some languages, in order. */
    public List<String> blocks(String... languages) {
        return BLOCK.matcher(text)
                .results()
                .filter(block -> List.of(languages).contains(block.group(1)))
                .map(block -> block.group(2))
                .toList();
    }

    /** Copies the examples to a folder, in which the manual's paths then hold. */
    public static void copyExamplesTo(Path folder) throws IOException {
        Path examples = Baseline.ROOT.resolve("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.filter(path -> !path.startsWith(examples.resolve("java")))
                    .toList()) {
                Files.copy(file, folder.resolve(Baseline.ROOT.relativize(file).toString()));
            }
        }
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }
}
