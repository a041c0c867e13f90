package dev.farkas.cli;

import static dev.farkas.cli.Processes.finish;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Runs the real launcher in a checkout of its own, with a stand-in for Maven that hands over the real jar slowly. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT extends CommandFixture {
    private Path checkout;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        Files.createDirectories(checkout.resolve("cli/src/main"));
        Files.copy(ROOT.resolve("farkas"), checkout.resolve("farkas"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/farkas"));
        Files.copy(DIET, folder.resolve("my diet.lp"));
        Path maven = save("bin/mvn", """
                #!/bin/sh
                echo "$@" | tee -a builds
                echo half > cli/target/farkas.jar
                [ ! -e broken ] && sleep 1 && cp "$REAL_JAR" cli/target/farkas.jar
                """);
        assertThat(maven.toFile().setExecutable(true)).isTrue();
    }

    private Process start(String javaOptions) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(folder.resolve("bin/link").toString(), "solve", "--json", "my diet.lp");
        Map<String, String> environment = builder.environment();
        environment.put("PATH", folder.resolve("bin") + File.pathSeparator + environment.get("PATH"));
        environment.put("REAL_JAR", Processes.JAR.toString());
        environment.put("FARKAS_JAVA_OPTS", javaOptions);
        return builder.directory(folder.toFile()).start();
    }

    private static Outcome assertSolves(Process process) throws Exception {
        Outcome outcome = finish(process);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        assertThat(outcome.json().get("status").asText()).isEqualTo("optimal");
        return outcome;
    }

    @Test
    void itBuildsOnlyWhenTheJarIsMissingOrStale() throws Exception {
        assertThat(assertSolves(start("")).err()).contains("Building", "package");
        assertThat(assertSolves(start("")).err()).isEmpty();
        assertThat(assertSolves(start("-Xshare:on")).err())
                .as("the archive of classes fits")
                .isEmpty();
        assertThat(checkout.resolve("cli/target").toFile().list()).hasSize(2).anyMatch(name -> name.endsWith(".jsa"));
        Files.setLastModifiedTime(checkout.resolve("cli/target/farkas.jar"), FileTime.fromMillis(0));
        assertThat(assertSolves(start("-Xmx77m -XX:+UseParallelGC -XshowSettings:vm"))
                        .err())
                .contains("Building", "77.00M");
    }

    @Test
    void twoThatStartAtOnceShareOneBuild() throws Exception {
        Process first = start("");
        assertSolves(start(""));
        assertSolves(first);
        assertThat(checkout.resolve("builds")).content().hasLineCount(1);
    }

    @Test
    void aBuildThatFailedOrWasKilledLeavesNoTrap() throws Exception {
        Path broken = Files.createFile(checkout.resolve("broken"));
        Process failing = start("");
        assertThat(finish(failing).status()).isEqualTo(4);
        assertThat(checkout.resolve("cli/target/farkas.jar")).doesNotExist();
        Files.delete(broken);
        Files.writeString(checkout.resolve("cli/target/farkas.jar"), "half");
        Files.createSymbolicLink(checkout.resolve("cli/target/build.lock"), Path.of(Long.toString(failing.pid())));
        assertSolves(start(""));
    }
}
