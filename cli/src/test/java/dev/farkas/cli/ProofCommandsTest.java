package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProofCommandsTest extends CommandFixture {
    private static final Path KNAPSACK = EXAMPLES.resolve("knapsack.lp");

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-cut", "branch-and-bound", "gomory"})
    void theProofOfEachExampleChecksAgainstItsOwnModelOnly(String algorithm) throws IOException {
        Path proof = folder.resolve("proof.vipr.gz");
        for (String name : List.of("knapsack.lp", "facility-location.lp", "diet.lp", "overbooked.lp")) {
            Path model = EXAMPLES.resolve(name);
            Outcome solved = run("solve --json --exact --algorithm " + algorithm + " --certificate", proof, model);
            assertThat(solved.json().get("verified").asText()).isEqualTo("exact");
            Outcome checked = run("check", model, proof);
            assertThat(checked.status()).isZero();
            assertThat(checked.out())
                    .contains(
                            solved.json().get("status").asText(),
                            solved.json().path("objective").asText());
            assertThat(run("check", proof).status()).isZero();
            assertThat(run("check", EXAMPLES.resolve("set-cover.lp"), proof).status())
                    .isEqualTo(1);
        }
    }

    @Test
    void aStopAtALimitLeavesNoFile() {
        Path proof = folder.resolve("proof.vipr");
        Outcome outcome =
                run("solve --exact --algorithm branch-and-bound --set node-limit=1 --certificate", proof, KNAPSACK);
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aProofNeedsAnExactSolve() {
        assertThat(run("solve --certificate", folder.resolve("proof.vipr"), KNAPSACK)
                        .err())
                .contains("needs --exact");
    }

    @Test
    void anUnboundedVerdictIsStoredAsJson() throws IOException {
        Path model = save("ray.lp", "max\n x\nst\n r: 2 x - 3 y = 1\ngen\n x y\nend\n");
        Path proof = folder.resolve("proof.vipr");
        assertThat(run("solve --exact --certificate", proof, model).err()).contains("as JSON");
        assertThat(run("check --exact", model, proof).out()).contains("unbounded", "exact");
    }

    @Test
    void aKnapsackIsSolvedCheckedAndProvedAsAnIntegerProgram() throws IOException {
        Path items = EXAMPLES.resolve("knapsacks/hike.csv");
        String reading = " --problem knapsack --param capacity=6.2";
        Path certificate = folder.resolve("packing.json");
        Outcome solved = run("solve --json" + reading + " --certificate", certificate, items);
        assertThat(solved.json().get("items").toString())
                .isEqualTo("{\"tent\":1.0,\"stove\":1.0,\"camera\":1.0,\"water\":1.0,\"biscuits\":2.0}");
        assertThat(run("check", certificate).out()).contains("Objective  134\n", "solution");
        Path program = folder.resolve("hike.lp");
        assertThat(run("convert" + reading, items, program).status()).isZero();
        assertThat(run("solve --exact", program).out()).contains("Objective  134\n", "Verified   exact");
    }
}
