package dev.farkas.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.experiments.progress.Monitor;
import dev.farkas.formats.kind.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RunningTest extends Lab {
    private static final String GRID = "instances = \"models/*.lp\"\nwarm-up = 0\n[[solver]]\nalgorithm = \"dual\"\n";
    private static final String ROGUE = """
            import dev.farkas.linear.*;
            import dev.farkas.solve.*;
            import java.util.*;

            public class Rogue implements Solver<LinearProgram, LinearCertificate> {
                static final List<long[]> HOARD = new ArrayList<>();
                public String name() { return "rogue"; }
                public Class<LinearProgram> problemType() { return LinearProgram.class; }
                public LinearCertificate solve(LinearProgram program, Run run) {
                    System.out.println("farkas-worker {}");
                    while (program.variableCount() == 1) Thread.onSpinWait();
                    if (program.variableCount() == 2) System.exit(7);
                    while (program.variableCount() == 3) HOARD.add(new long[100_000]);
                    return Farkas.solve(program).certificate().orElseThrow();
                }
            }
            """;

    private List<String> lines() throws IOException {
        return Files.readAllLines(out().resolve("results.jsonl"));
    }

    @Test
    void aPluginThatHangsExitsOrExhaustsMemoryCostsOneRun() throws IOException {
        for (int size = 1; size <= 4; size++) saveModel(size);
        save("Rogue.java", ROGUE);
        List<RunRecord> runs = run(
                "plugins = [\"Rogue.java\"]\ntime-limit = 2\nmemory-limit = \"64m\"\n" + GRID.replace("dual", "rogue"));
        assertThat(runs.stream()
                        .map(run -> run.instance() + " " + run.status() + " "
                                + run.text("fault").orElse("")))
                .containsExactlyInAnyOrder(
                        "models/m1.lp failed hang",
                        "models/m2.lp failed exit",
                        "models/m3.lp failed memory",
                        "models/m4.lp optimal ");
        assertThat(runs).anyMatch(run -> run.text("message").orElse("").contains("with status 7"));
        assertThat(ProcessHandle.current().children()).noneMatch(ProcessHandle::isAlive);
    }

    @Test
    void onlyWhatIsMissingNewOrChangedIsRunAndNothingIsLost() throws IOException {
        for (int size = 1; size <= 3; size++) saveModel(size);
        run(GRID);
        List<String> first = lines();
        Files.writeString(
                out().resolve("results.jsonl"),
                first.get(0) + "\n" + first.get(1) + "\n" + first.get(2).substring(0, 90));

        assertThat(run("seeds = [0, 1]\npermutations = [0, 5]\n" + GRID))
                .hasSize(12)
                .allMatch(RunRecord::isSolved);
        assertThat(lines()).startsWith(first.get(0), first.get(1)).doesNotHaveDuplicates();
        assertThat(notes).hasSize(2).first().asString().contains("results.jsonl:3: this line is torn");
        assertThat(Path.of(notes.get(1).replaceFirst(".*? kept in ", "")))
                .content()
                .endsWith(first.get(2).substring(0, 90));
        List<String> whole = lines();

        save("models/m1.lp", "max x st x <= 9 end");
        assertThat(run(GRID).stream().map(run -> run.number("objective").getAsDouble()))
                .containsExactlyInAnyOrder(9.0, 2.0, 3.0);
        saveModel(1);
        run("seeds = [0, 1]\npermutations = [0, 5]\n" + GRID);
        assertThat(lines()).containsExactlyInAnyOrderElementsOf(whole);

        List<RunRecord> relabelled = run("answers = { \"models/m2.lp\" = 5 }\n" + GRID + "label = \"new\"");
        assertThat(relabelled).hasSize(3).allMatch(run -> run.contestant().equals("new"));
        assertThat(relabelled).filteredOn(RunRecord::isWrong).singleElement().hasToString("models/m2.lp, new: optimal");
    }

    @Test
    void aChangedPluginIsAnotherContestantAndLeavesTheOthersAlone() throws IOException {
        saveModel(4);
        save("Rogue.java", ROGUE);
        String grid = "plugins = [\"Rogue.java\"]\n" + GRID.replace("\"dual\"", "[\"dual\", \"rogue\"]");
        run(grid);
        List<String> before = lines();
        save("Rogue.java", ROGUE.replace("== 2", "== 4"));
        assertThat(run(grid)).extracting(RunRecord::status).containsExactly("optimal", "failed");
        assertThat(lines()).startsWith(before.get(0));
        assertThat(out().resolve("set-aside.jsonl")).hasContent(before.get(1));
    }

    @Test
    void twoCommandsCannotWriteToOneFolderAndACancelledOneRecordsNothing() throws IOException {
        saveModel(1);
        Experiment experiment = experiment(GRID);
        Monitor intruder = new Monitor() {
            @Override
            public boolean isCancelled() {
                assertThatThrownBy(() -> experiment.run(out(), 1, monitor))
                        .hasMessageContaining("another command is writing");
                return true;
            }
        };
        assertThat(experiment.run(out(), 1, intruder)).isFalse();
        assertThat(lines()).isEmpty();
    }

    @Test
    void everyKindOfProblemRunsAndABadFileCostsItsOwnRun() throws IOException {
        save("a.gr", "p sp 2 1\na 1 2 7\n");
        save("b.csv", "1,2\n4,3\n");
        save("c.lp", "max x st 2 x <= 5 general x end");
        save("d.lp", "max x st x <=");
        Experiment experiment = Experiment.builder(folder)
                .instances(
                        "*.gr",
                        ReadOptions.defaults().withParameter("source", "1").withParameter("target", "2"))
                .instances("*.csv", ReadOptions.defaults().withKind("assignment"))
                .instances("*.lp")
                .family("klee-minty", Map.of("dimension", List.of(2L, 3L)), List.of(0L))
                .warmUp(Duration.ofMillis(200))
                .contestant(Contestant.defaults())
                .build();
        experiment.run(out(), 2, monitor);
        assertThat(RunRecord.readAll(out(), notes::add).stream()
                        .map(run -> run.instance() + ": "
                                + (run.isSolved() ? run.text("algorithm").orElseThrow() : run.status())))
                .containsExactlyInAnyOrder(
                        "a.gr source=1 target=2: primal-dual",
                        "b.csv problem=assignment: hungarian",
                        "c.lp: branch-and-cut",
                        "d.lp: error",
                        "klee-minty dimension=2: dual",
                        "klee-minty dimension=3: dual");
    }
}
