package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.experiments.Experiment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest extends CommandFixture {
    /** As HiGHS finds them. */
    private static final Map<String, String> ANSWERS = Map.of(
            "diet.lp", "Objective  3.4\n",
            "workshop.lp", "Objective  480\n",
            "transport.mps", "Objective  235\n",
            "overbooked.lp", " infeasible\n",
            "arbitrage.lp", " unbounded\n");

    private static final Map<String, String> INTEGER_ANSWERS = Map.of(
            "knapsack.lp", "Objective  47\n",
            "assignment.lp", "Objective  16\n",
            "facility-location.lp", "Objective  400\n",
            "set-cover.lp", "Objective  17\n");

    @Test
    void everyExampleModelHasAnAnswerHere() {
        assertThat(EXAMPLES.toFile().listFiles(File::isFile))
                .extracting(File::getName)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(ANSWERS.keySet().stream(), INTEGER_ANSWERS.keySet().stream())
                                .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "revised"})
    void everyExampleIsSolvedAndItsCertificateChecks(String algorithm) {
        solveAndCheck(ANSWERS, algorithm);
    }

    @ParameterizedTest
    @ValueSource(strings = {"branch-and-cut", "branch-and-bound", "gomory"})
    void everyIntegerExampleIsSolvedAndItsCertificateChecks(String algorithm) {
        solveAndCheck(INTEGER_ANSWERS, algorithm);
    }

    private void solveAndCheck(Map<String, String> answers, String algorithm) {
        answers.forEach((name, answer) -> {
            Path certificate = folder.resolve(name + ".json");
            Outcome solved =
                    run("solve --algorithm " + algorithm + " --certificate", certificate, EXAMPLES.resolve(name));
            for (Outcome outcome : new Outcome[] {solved, run("check", certificate)}) {
                assertThat(outcome.status()).as(name).isZero();
                assertThat(outcome.out()).contains(answer);
                assertThat(outcome.err()).isEmpty();
            }
        });
    }

    @Test
    void theExampleExperimentIsValid() throws IOException {
        assertThat(Experiment.read(EXAMPLES.resolve("experiments/pricing.toml"), warning -> {})
                        .contestants())
                .contains("revised pricing=least-recent");
    }
}
