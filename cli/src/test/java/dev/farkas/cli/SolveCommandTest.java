package dev.farkas.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest extends CommandFixture {
    private Outcome scripted(String options) throws IOException {
        return run("solve --algorithm scripted " + options, save("m.lp", ScriptedSolver.MODEL));
    }

    @Test
    void aPersonGetsVerdictObjectiveVerificationAndNonZeros() {
        Outcome outcome = run("solve", DIET);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out())
                .containsSubsequence(
                        "Status     optimal",
                        "Objective  3.4",
                        "Verified   tolerance",
                        "  oats   4",
                        "  milk   2",
                        "  beans  2")
                .doesNotContain("eggs");
    }

    @Test
    void aLongListIsShortened() throws IOException {
        String sum = IntStream.range(0, 50).mapToObj(j -> "x" + j).collect(joining(" + "));
        Path model = save("m.lp", "max " + sum + " bounds " + sum.replace(" + ", " <= 1 ") + " <= 1 end");
        assertThat(run("solve", model).out()).contains("x19", "and 30 more").doesNotContain("x20");
    }

    @Test
    void jsonHasEveryNumberByNameInTheFilesOrder() throws IOException {
        JsonNode json = run("solve --json", save("m.lp", "max 3 z + a + 10 st cap: 2 z + a <= 8 idle: a <= 99 end"))
                .json();
        assertThat(json.fieldNames())
                .toIterable()
                .containsExactly(
                        "file",
                        "status",
                        "verified",
                        "objective",
                        "bound",
                        "algorithm",
                        "iterations",
                        "seconds",
                        "fallbacks",
                        "statistics",
                        "values",
                        "duals",
                        "reduced_costs");
        assertThat(json.get("objective").doubleValue()).isCloseTo(22, within(1e-9));
        assertThat(json.get("values")).hasToString("{\"z\":4.0,\"a\":0.0}");
        assertThat(json.get("duals")).hasToString("{\"cap\":1.5,\"idle\":0.0}");
        assertThat(json.get("reduced_costs")).hasToString("{\"z\":0.0,\"a\":-0.5}");
    }

    @Test
    void otherVerdictsHaveTheirOwnFields() throws IOException {
        assertThat(run("solve --json", EXAMPLES.resolve("overbooked.lp"))
                        .json()
                        .at("/farkas/hours")
                        .doubleValue())
                .isNegative();
        JsonNode unbounded =
                run("solve --json", EXAMPLES.resolve("arbitrage.lp")).json();
        assertThat(unbounded.at("/ray/euros_sold").doubleValue()).isPositive();
        assertThat(unbounded.fieldNames()).toIterable().contains("values").doesNotContain("objective", "duals");
        Path crossed = save("m.lp", "min x bounds 2 <= x <= 1 end");
        assertThat(run("solve --json", crossed).json().get("crossed_bounds").asText())
                .isEqualTo("x");
        assertThat(run("solve", crossed).out()).contains("the variable 'x' has its lower bound above");
    }

    @Test
    void aBadFileDoesNotStopTheRestAndTheHighestStatusCounts() throws IOException {
        Outcome outcome = run("solve --json", save("bad.lp", "min x\nst x y"), "@no//such.lp", DIET);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.objects())
                .extracting(json -> json.get("status").asText())
                .containsExactly("error", "error", "optimal");
        assertThat(outcome.json().get("message").asText()).contains("bad.lp:2: expected");
        assertThat(outcome.objects().get(1).get("file").asText()).isEqualTo("@no//such.lp");
    }

    @Test
    void integerVariablesStayWholeUnlessRelaxed() throws IOException {
        Path model = save("m.lp", "max x st 2 x <= 3 general x end");
        assertThat(run("solve --algorithm dual", model).status()).isEqualTo(2);
        assertThat(run("solve", model).out()).contains("Objective  1\n", "branch-and-cut, 1 node");
        assertThat(run("solve --algorithm dual", model).err()).contains("m.lp: ", "--relax");
        assertThat(run("solve --relax", model).out()).contains("Objective  1.5");
        assertThat(run("solve --relax --minimize", model).out()).contains("Objective  0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --algorithm magic           | the choices are
            --set colour=red            | iteration-limit
            --set presolve=perhaps      | on, off
            --set presolve              | KEY=VALUE
            --time-limit NaN            | seconds from 0
            --time-limit -1             | seconds from 0
            --threads 0                 | at least 1
            --maximize --minimize       | exclude each other
            --certificate c.json b.lp   | one model at a time
            --certificate absent/c.json | a folder that exists
            --jsno                      | farkas solve --help
            """)
    void badUsageSaysWhatToDo(String options, String advice) {
        Outcome outcome = run("solve " + options, DIET);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("error: ").contains(advice).doesNotContain("Exception");
    }

    @Test
    void aCertificateNeverOverwritesItsModel() throws IOException {
        Path model = save("m.lp", ScriptedSolver.MODEL);
        assertThat(run("solve --certificate", folder.resolve("./m.lp"), model).status())
                .isEqualTo(2);
        assertThat(model).hasContent(ScriptedSolver.MODEL);
    }

    @Test
    void exactValuesAreFractionsInStrings() throws IOException {
        JsonNode json = scripted("--exact --json").json();
        assertThat(json.get("verified").asText()).isEqualTo("exact");
        assertThat(json.get("objective").asText()).isEqualTo("1/3");
        assertThat(json.get("reduced_costs")).hasToString("{\"x\":\"0\",\"y\":\"5/3\"}");
        assertThat(scripted("--exact").out()).contains("Objective  1/3 (0.3333333333)");
    }

    @Test
    void theTraceGoesToStandardErrorOnlyOnRequest() throws IOException {
        assertThat(scripted("--trace --seed 7 --threads 2").err().lines()).containsExactly("seed 7", "threads 2");
        assertThat(scripted("").err()).isEmpty();
    }

    @Test
    void atALimitWhatIsKnownIsPrinted() throws IOException {
        Outcome plain = scripted("--set ending=never --time-limit 0");
        assertThat(plain.status()).isEqualTo(3);
        assertThat(plain.out())
                .containsSubsequence("limit: the time limit", "Objective  5", "solution", "waiting", "y  2");
        JsonNode json = scripted("--set ending=never --set iteration-limit=2 --json --exact")
                .json();
        assertThat(json.get("objective").textValue()).isEqualTo("5");
        assertThat(json.has("bound")).isFalse();
        assertThat(json.at("/progress/infeasibility").asText()).isEqualTo("inf");
    }

    @Test
    void afterACancellationEachFileStillGetsItsLine() throws IOException {
        cancellation.cancel();
        Outcome outcome = run("solve --json", DIET, DIET);
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.objects())
                .extracting(json -> json.get("status").asText())
                .containsExactly("limit", "limit");
    }

    @ParameterizedTest
    @CsvSource({"wrong, the check rejected it", "out-of-memory, FARKAS_JAVA_OPTS=-Xmx"})
    void aFailureHasAPlainMessage(String ending, String message) throws IOException {
        Outcome outcome = scripted("--json --set ending=" + ending);
        assertThat(outcome.status()).isEqualTo(4);
        assertThat(outcome.json().get("status").asText()).isEqualTo("failed");
        assertThat(outcome.json().get("message").asText()).contains(message);
    }

    @Test
    void namesStayText() throws IOException {
        String name = "a\"\u009b2J\u202e\u00e9";
        Path model = save("\u001b[31m.lp", "max " + name + " st " + name + " <= 1 end");
        assertThat(run("solve", model).out())
                .contains("\\u001b[31m", "a\"\\u009b2J\\u202e\u00e9")
                .doesNotContain("\u001b", "\u009b");
        Outcome outcome = run("solve --json", model);
        assertThat(outcome.out()).matches("[ -~]*\n");
        assertThat(outcome.json().get("values").has(name)).isTrue();
    }
}
