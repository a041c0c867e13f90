package dev.farkas.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A file in {@code config/promised}, with one line for each thing that users may rely on. Whatever is in it must still
 * be there, and whatever is new must be recorded, with {@code -Dpromise}. That only ever adds lines.
 */
public final class Baseline {
    /** The root of the checkout. */
    public static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    private final Path file;
    private final SortedSet<String> recorded = new TreeSet<>();

    public Baseline(String name) throws IOException {
        file = ROOT.resolve("config/promised/" + name + ".txt");
        if (Files.exists(file)) recorded.addAll(Files.readAllLines(file));
    }

    boolean has(String line) {
        return recorded.contains(line);
    }

    public void assertKeptBy(Collection<String> present) throws IOException {
        SortedSet<String> now = new TreeSet<>(present);
        assertThat(without(recorded, now)).as("promised in %s, and gone", file).isEmpty();
        if (System.getProperty("promise") != null) {
            Files.writeString(file, String.join("\n", now) + "\n");
        } else {
            assertThat(without(now, recorded))
                    .as("new; hide it, or promise it for ever with mvn verify -Dpromise")
                    .isEmpty();
        }
    }

    private static List<String> without(SortedSet<String> lines, SortedSet<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }
}
