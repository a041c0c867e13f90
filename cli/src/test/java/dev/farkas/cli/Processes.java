package dev.farkas.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.farkas.cli.CommandFixture.Outcome;
import java.io.IOException;
import java.nio.file.Path;

/** What the tests of the packaged command share. */
final class Processes {
    static final Path JAR = Path.of("target", "farkas.jar").toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Processes() {}

    /** Waits for a process whose standard error is short enough for its pipe. */
    static Outcome finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }
}
