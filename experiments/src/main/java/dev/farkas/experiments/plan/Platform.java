package dev.farkas.experiments.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes what a run runs on. */
public final class Platform {
    private Platform() {}

    /** Returns the version of Farkas. */
    public static String farkas() {
        return Version.TEXT;
    }

    private static final class Version {
        static final String TEXT = read();

        private static String read() {
            try (InputStream in = Objects.requireNonNull(Platform.class.getResourceAsStream("version.txt"))) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
    }

    public static String jvm() {
        return System.getProperty("java.vm.name") + " " + System.getProperty("java.runtime.version");
    }

    /** Returns the host, the processor and the system, as far as they can be told without asking a network. */
    public static String machine() {
        String host = firstLine("/proc/sys/kernel/hostname", "")
                .orElseGet(() -> Objects.requireNonNullElse(
                        System.getenv("COMPUTERNAME"),
                        Objects.requireNonNullElse(System.getenv("HOSTNAME"), "unknown host")));
        String processor = firstLine("/proc/cpuinfo", "model name")
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .orElseGet(() -> System.getProperty("os.arch"));
        return host + ", " + processor + ", " + System.getProperty("os.name") + " " + System.getProperty("os.version");
    }

    private static Optional<String> firstLine(String file, String start) {
        try (Stream<String> lines = Files.lines(Path.of(file))) {
            return lines.filter(line -> line.startsWith(start)).findFirst();
        } catch (IOException | UncheckedIOException notLinux) {
            return Optional.empty();
        }
    }

    /** Returns the command that starts the Java that is running now. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }
}
