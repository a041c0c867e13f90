package dev.farkas.cli;

import static dev.farkas.cli.Processes.JAR;
import static dev.farkas.cli.Processes.JAVA;
import static dev.farkas.cli.Processes.finish;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class JarIT extends CommandFixture {
    @Test
    void theJarWorksAloneAndInAnyLocale() throws Exception {
        String jar = Files.copy(JAR, folder.resolve("farkas.jar")).toString();
        String packed = folder.resolve("diet.mps.bz2").toString();
        finish(new ProcessBuilder(JAVA, "-jar", jar, "convert", DIET.toString(), packed).start());
        Outcome outcome = finish(new ProcessBuilder(JAVA, "-Duser.language=de", "-jar", jar, "solve", packed).start());
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("Objective  3.4");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void theJarCompilesAPluginAgainstItself() throws Exception {
        String plugin = save("Last.java", PluginFlagsTest.LAST).toString();
        Outcome outcome = finish(new ProcessBuilder(
                        JAVA,
                        "-jar",
                        JAR.toString(),
                        "solve",
                        "--plugin",
                        plugin,
                        "--set=pricing=last",
                        DIET.toString())
                .start());
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).contains("Objective  3.4");
    }

    @Test
    void runningOutOfMemoryGetsAdviceAndTheNextFileIsStillSolved() throws Exception {
        Path large = save(
                "large.lp", IntStream.range(0, 400_000).mapToObj(j -> "x" + j).collect(joining("\n+", "min ", " end")));
        Outcome outcome = finish(
                new ProcessBuilder(JAVA, "-Xmx24m", "-jar", JAR.toString(), "solve", large.toString(), DIET.toString())
                        .start());
        assertThat(outcome.status()).isEqualTo(4);
        assertThat(outcome.err()).contains("FARKAS_JAVA_OPTS=-Xmx").hasLineCount(1);
        assertThat(outcome.out()).contains("optimal");
    }

    /** Java handles this signal as it does Ctrl-C, which a build in the background would have switched off. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalStopsTheSolveAndWhatIsKnownIsPrinted() throws Exception {
        String classPath = JAR
                + File.pathSeparator
                + Path.of(JarIT.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
        String model = save("m.lp", ScriptedSolver.MODEL).toString();
        Process process = new ProcessBuilder(
                        JAVA,
                        "-cp",
                        classPath,
                        Main.class.getName(),
                        "solve",
                        "--algorithm=scripted",
                        "--set=ending=never",
                        "--time-limit=120",
                        model)
                .start();
        String firstLog = process.errorReader().readLine();
        process.toHandle().destroy();
        Outcome outcome = finish(process);
        assertThat(firstLog).isEqualTo("warn: waiting for a limit");
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out()).contains("cancelled", "Objective  5");
    }
}
