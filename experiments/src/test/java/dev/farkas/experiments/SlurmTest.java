package dev.farkas.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** These submit real jobs, so they run only where FARKAS_SLURM is set. The temporary folder must be a shared one. */
@EnabledIfEnvironmentVariable(named = "FARKAS_SLURM", matches = ".+")
class SlurmTest extends Lab {
    private static final String GRID = """
            warm-up = 0
            [slurm]
            batch = 4
            [[family]]
            name = "planted-optimal"
            seeds = { from = 1, to = 6 }
            [[solver]]
            algorithm = ["dual", "revised"]
            """;

    @Override
    Path out() {
        return folder.resolve("o'ut $HOME %j");
    }

    private static Map<String, Double> iterations(Path out) throws IOException {
        return RunRecord.readAll(out, warning -> {}).stream()
                .collect(Collectors.toMap(
                        RunRecord::toString, run -> run.number("iterations").getAsDouble()));
    }

    private static int command(String... words) throws IOException {
        return new ProcessBuilder(words).inheritIO().start().onExit().join().exitValue();
    }

    @Test
    void detachedRequeuedAndCancelledTasksEndInTheLocalResults() throws IOException, InterruptedException {
        Experiment experiment = experiment(GRID);
        assertThat(experiment.runOnSlurm(out(), experiment.cluster(), false, monitor))
                .isFalse();
        assertThat(experiment.runOnSlurm(out(), experiment.cluster(), false, monitor))
                .isFalse();
        assertThat(notes).singleElement().asString().endsWith("3 tasks of up to 4 runs");
        String job = notes.get(0).replaceAll("submitted job (\\d+):.*", "$1");
        assertThat(command("scancel", job + "_2")).isZero();
        for (int tries = 0; tries < 100 && command("scontrol", "requeue", job + "_0") != 0; tries++) Thread.sleep(100);
        command("scontrol", "update", "JobId=" + job + "_0", "StartTime=now");

        assertThat(experiment.runOnSlurm(out(), experiment.cluster(), true, monitor))
                .isTrue();
        experiment.run(folder.resolve("local"), 1, monitor);
        assertThat(iterations(out())).hasSize(12).isEqualTo(iterations(folder.resolve("local")));
    }

    @Test
    void aRefusalGivesSlurmsReason() throws IOException {
        Experiment experiment = experiment(GRID);
        assertThatThrownBy(
                        () -> experiment.runOnSlurm(out(), Cluster.defaults().withPartition("nonesuch"), true, monitor))
                .hasMessageContaining("partition");
    }
}
