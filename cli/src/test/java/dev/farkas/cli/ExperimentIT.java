package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills the packaged command in the middle of a grid. */
class ExperimentIT {
    private static final int RUNS = 150;

    @TempDir
    Path folder;

    private Process start() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String jar = Path.of("target/farkas.jar").toAbsolutePath().toString();
        return new ProcessBuilder(
                        java, "-XX:TieredStopAtLevel=1", "-jar", jar, "experiment", "run", "e.toml", "--out", "out")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log.txt").toFile())
                .start();
    }

    private List<String> rows() throws IOException {
        Path results = folder.resolve("out/results.jsonl");
        return Files.exists(results) ? Files.readAllLines(results) : List.of();
    }

    @Test
    void aKilledGridLeavesNoWorkerAndResumesToExactlyItsRows() throws Exception {
        Files.writeString(folder.resolve("e.toml"), """
                warm-up = 0
                [[family]]
                name = "planted-optimal"
                seeds = { from = 1, to = %d }
                [[solver]]
                """.formatted(RUNS));
        Process first = start();
        while (first.isAlive() && rows().size() < 3) Thread.sleep(5);
        List<ProcessHandle> workers = first.descendants().toList();
        first.destroyForcibly().waitFor();
        assertThat(workers).isNotEmpty();
        for (ProcessHandle worker : workers) {
            // An orphan that has ended stays a zombie, with no command, until something reaps it.
            for (int tries = 0; tries < 3000 && worker.info().command().isPresent(); tries++) Thread.sleep(10);
            assertThat(worker.info().command()).isEmpty();
        }
        List<String> finished = rows().stream().filter(row -> row.endsWith("}")).toList();

        assertThat(start().waitFor()).isZero();
        assertThat(rows()).hasSize(RUNS).containsAll(finished);
        assertThat(rows().stream().map(row -> row.substring(0, row.indexOf("contestant"))))
                .doesNotHaveDuplicates();
        assertThat(folder.resolve("log.txt")).content().contains(RUNS + "/" + RUNS + " runs, 0 failed", "report.html");
        assertThat(folder.resolve("out/report.html")).content().contains("<h2>Summary");
    }
}
