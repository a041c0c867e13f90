package dev.farkas.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.farkas.experiments.outside.OutsideSolver;
import dev.farkas.plugin.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutsideSolversTest extends Lab {
    private static boolean isInstalled(String program) {
        try {
            return Files.exists(OutsideSolver.locate(program, Path.of("")));
        } catch (UsageException absent) {
            return false;
        }
    }

    private static String summary(RunRecord run) {
        return Stream.of("status", "verified", "unchecked")
                        .flatMap(field -> run.text(field).stream())
                        .collect(Collectors.joining(", "))
                + (run.number("objective").isPresent()
                        ? " " + (float) run.number("objective").getAsDouble()
                        : "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"glpsol", "cbc"})
    void aTemplateHasItsPointCheckedAndItsWordMarked(String template) throws IOException {
        assumeTrue(isInstalled(template), template + " is not installed");
        save(
                "a; touch $HOME 'x.lp",
                "max 3 x + y + 10\nst r: 3 x + 7 y <= 1000000\n 1 <= x - y <= 2\nbounds y free\nend");
        save("b.lp", "max x + y st 2 x + 2 y <= 7 general x y end");
        save("c.lp", "min x st x + y >= 3\n x + y <= 2 end");
        save("d.lp", "max x st x - y <= 1\n x - 2 y <= 5 end");
        List<RunRecord> runs =
                new ArrayList<>(run("instances = \"*.lp\"\n[[solver]]\ntemplate = \"" + template + "\""));
        runs.sort(Comparator.comparing(RunRecord::instance));
        assertThat(runs.stream().map(OutsideSolversTest::summary).limit(3))
                .containsExactly(
                        "optimal, tolerance 400013.6",
                        "optimal, solution, that the point is optimal 3.0",
                        "infeasible, none, that no point is feasible");
        assertThat(runs.get(3).status()).isEqualTo("unbounded");
    }

    @Test
    void aFalsePointOrNoAnswerIsAFailure() throws IOException {
        assumeTrue(isInstalled("sh"));
        saveModel(1);
        List<RunRecord> runs = run("""
                instances = "models/*.lp"
                [[solver]]
                label = "liar"
                command = ["sh", "-c", 'printf "optimal\\nx1 5\\n" >"$1"', "{lp}", "{solution}"]
                [[solver]]
                label = "mute"
                command = ["sh", "-c", "echo sorry; exit 3", "{mps}", "{solution}"]
                """);
        assertThat(runs).extracting(RunRecord::status).containsOnly("failed");
        assertThat(runs.get(0).text("message").orElseThrow()).contains("the check rejected it");
        assertThat(runs.get(1).text("message").orElseThrow()).contains("wrote no solution", "status 3", "sorry");
    }
}
