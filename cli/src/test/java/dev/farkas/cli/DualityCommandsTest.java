package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DualityCommandsTest extends CommandFixture {
    private Path prices;
    private Path out;

    @BeforeEach
    void saveModel() throws IOException {
        prices = save(
                "prices.lp",
                "max\n 5 p1 + 3 p2\nst\n a: 2 p1 + 4 p2 <= 15\n b: 3 p1 + p2 <= 10\n c: p1 + p2 <= 9\nend\n");
        out = folder.resolve("out.lp");
    }

    private String exactOptimum(Path model) throws IOException {
        return run("solve --json --exact", model).json().get("objective").asText();
    }

    @Test
    void sensitivityGivesPricesAndRanges() throws IOException {
        JsonNode report = run("sensitivity --json --exact --entry a,p1 --rhs a=40", prices)
                .json();
        assertThat(report.get("duals")).hasToString("{\"a\":\"2/5\",\"b\":\"7/5\",\"c\":\"0\"}");
        assertThat(report.at("/cost_ranges/p1")).hasToString("[\"3/2\",\"9\"]");
        assertThat(report.at("/entry_ranges/0/range")).hasToString("[\"-38\",\"9/2\"]");
        assertThat(report.get("unique").asBoolean()).isTrue();
        assertThat(report.at("/what_if/basis_survives").asBoolean()).isFalse();
        assertThat(report.at("/what_if/objective").asText()).isEqualTo("28");
        assertThat(run("sensitivity --json", prices).json().at("/rhs_ranges/c")).hasToString("[5.0,\"inf\"]");
        assertThat(run("sensitivity", prices).out()).containsPattern("a +15 +0 +0.4 +15 +6.666666667 +35\n");
    }

    @Test
    void sensitivityWithNoOptimumStillGivesTheVerdict() throws IOException {
        Outcome outcome = run("sensitivity --json", EXAMPLES.resolve("overbooked.lp"));
        assertThat(outcome.json().get("status").asText()).isEqualTo("infeasible");
        assertThat(outcome.err()).contains("no optimum");
        assertThat(run("sensitivity --cost p9=1", prices).err()).contains("no variable 'p9'; it has p1, p2");
    }

    @Test
    void inspectProvesOrImproves() throws IOException {
        JsonNode optimum =
                run("inspect --json --exact --point p1=5/2,p2=2.5", prices).json();
        assertThat(optimum.at("/duals/b").asText()).isEqualTo("7/5");
        assertThat(optimum.get("vertex").asBoolean()).isTrue();
        Outcome edge = run("inspect --point p1=1", prices);
        assertThat(edge.out()).contains("Vertex     no", "A feasible direction that improves it");
        assertThat(edge.err()).contains("no value for 'p2'");
        assertThat(run("inspect --point p1=4,p2=0", prices).out()).contains("the upper bound of row 'b' by 2");
        Path commas = save("commas.lp", "min\n a,b + c(1,2)\nst\n r: a,b >= 1\nend\n");
        assertThat(run("inspect --point a,b=1,c(1,2)=0", commas).out()).contains("Optimal    yes");
        assertThat(run("inspect --point p1=1,5", prices).status()).isEqualTo(2);
    }

    @Test
    void theWrittenDualHasTheSameValue() throws IOException {
        assertThat(run("dual", DIET, out).status()).isZero();
        assertThat(exactOptimum(out)).isEqualTo("17/5");
    }

    @Test
    void noCommandOverwritesAModelThatItWasGiven() throws IOException {
        String before = Files.readString(prices);
        for (String command : List.of("dual", "convert --relax", "vertices", "plot", "solve --certificate")) {
            assertThat(run(command, prices, prices).err()).contains("would overwrite");
        }
        assertThat(run("solve --certificate", prices, DIET).err()).contains("would overwrite");
        assertThat(run("robust --costs --changes", prices, DIET, prices).err()).contains("would overwrite");
        assertThat(prices).hasContent(before);
    }

    @Test
    void projectWritesTheShadow() {
        assertThat(run("project --keep p1", prices, out).status()).isZero();
        assertThat(out).content().contains("- 3 p1 >= -10", "p1 >= 0").doesNotContain("p2", "r3");
        assertThat(run("project --keep p1 --set row-limit=1", prices, out).status())
                .isEqualTo(3);
    }

    @Test
    void iisWritesAndListsTheConflict() throws IOException {
        assertThat(run("iis", prices, out).err()).contains("feasible");
        assertThat(out).doesNotExist();
        Path model =
                save("clash.lp", "min\n x\nst\n big: x + y >= 5\n idle: x - y <= 9\nbounds\n x <= 1\n y <= 2\nend\n");
        assertThat(run("iis", model, out).out())
                .contains("  big\n", "  x <= 1\n", "  y <= 2\n")
                .doesNotContain("idle");
        assertThat(run("solve", out).out()).contains("infeasible");
    }

    @Test
    void robustWritesTheCounterpart() throws IOException {
        Outcome outcome = run("robust --rows a,b --deviation 0.25 --point p1=2,p2=2", prices, out);
        assertThat(outcome.out()).containsPattern("a +-inf +9 +15 +15\n");
        assertThat(exactOptimum(out)).isEqualTo("16");
    }

    @Test
    void aGameIsSolvedAndItsCertificateChecks() throws IOException {
        Path game = EXAMPLES.resolve("games/rock-paper-scissors.csv");
        Path proof = folder.resolve("proof.json");
        JsonNode result = run("solve --json --exact --problem game --certificate", proof, game)
                .json();
        assertThat(result.get("objective").asText()).isEqualTo("0");
        assertThat(result.get("row_strategy")).hasToString("{\"rock\":\"1/4\",\"paper\":\"1/2\",\"scissors\":\"1/4\"}");
        assertThat(result.get("column_strategy")).isEqualTo(result.get("row_strategy"));
        assertThat(run("check --exact", proof).status()).isZero();
        assertThat(run("check", save("other.csv", "1,2\n"), proof).status()).isEqualTo(1);
        assertThat(run("solve", game).err()).contains("--problem game");
    }

    @Test
    void eliminationIsTraced() {
        Outcome outcome = run("solve --algorithm fourier-motzkin --trace --exact", prices);
        assertThat(outcome.out()).contains("Objective  20");
        assertThat(outcome.err()).contains("is eliminated, with", "z >= -20");
    }
}
