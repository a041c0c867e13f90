package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NonlinearCommandsTest extends CommandFixture {
    private static final Path MODELS = EXAMPLES.resolve("nonlinear");
    private static final Path PARABOLAS = MODELS.resolve("parabolas.nl");

    /** The portfolio's optimum solves the linear KKT system in which both rows are tight. */
    @ParameterizedTest
    @CsvSource({"parabolas.nl, optimal, -10", "rosenbrock.nl, locally_optimal, 0", "portfolio.lp, optimal, 0.0160326087"
    })
    void anExampleIsSolvedAndItsCertificateChecks(String name, String status, double optimum) throws IOException {
        Path certificate = folder.resolve("c.json");
        JsonNode result = run("solve --json --certificate", certificate, MODELS.resolve(name))
                .json();
        assertThat(result.get("status").asText()).isEqualTo(status);
        assertThat(result.get("objective").asDouble()).isCloseTo(optimum, within(1e-7));
        assertThat(result.get("kkt").get("stationarity").asDouble(1)).isLessThan(1e-6);
        assertThat(run("check", certificate).out()).contains("Claim      " + status, "Verified   tolerance");
    }

    @Test
    void aCertificateCannotBePromoted() throws IOException {
        Path certificate = folder.resolve("c.json");
        run("solve --certificate", certificate, MODELS.resolve("rosenbrock.nl"));
        Files.writeString(certificate, Files.readString(certificate).replace("locally_optimal", "optimal"));
        Outcome outcome = run("check", certificate);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("convexity is not established");
    }

    @Test
    void theExampleLineSearchRunsAndIsTraced() {
        Outcome outcome = run(
                "solve --trace --set line-search=golden-section --plugin",
                EXAMPLES.resolve("plugins/GoldenSection.java"),
                MODELS.resolve("rosenbrock.nl"));
        assertThat(outcome.out()).contains("locally_optimal", "line-search=golden-section");
        assertThat(outcome.err()).contains("0 newton: objective 24.2", "at (-1.20000, 1.00000)");
    }

    @Test
    void inspectFindsMultipliersOrSaysThatThereAreNone() throws IOException {
        JsonNode best = run("inspect --json --point x1=4,x2=6", PARABOLAS).json();
        assertThat(best.get("verdict").asText()).isEqualTo("optimal");
        assertThat(best.get("duals").get("c1").asDouble()).isCloseTo(-19.0 / 82, within(1e-12));
        assertThat(best.get("half_spaces").get(1))
                .hasToString("{\"row\":\"c1\",\"normal\":{\"x1\":8.0,\"x2\":-2.0},\"bound\":20.0}");
        assertThat(run("inspect --point x1=0", MODELS.resolve("pinched.nl")).out())
                .contains("there are no multipliers", "there is no Slater point");
    }

    @Test
    void plotDrawsTheConstraintsAndThePath() throws IOException {
        Path picture = folder.resolve("p.svg");
        assertThat(run("plot", PARABOLAS, picture).out()).contains("optimal at (4, 6)");
        assertThat(picture).content().contains("c2 ≤ 8", "steps of interior-point", "contours of the objective");
    }

    private List<String> answer(String model, Object... options) throws IOException {
        save("stub.nl", model);
        Object[] arguments = new Object[options.length + 2];
        arguments[0] = folder.resolve("stub");
        arguments[1] = "-AMPL";
        System.arraycopy(options, 0, arguments, 2, options.length);
        assertThat(run("", arguments).status()).isZero();
        return Files.readAllLines(folder.resolve("stub.sol"));
    }

    @Test
    void theAmplProtocolAnswersWithDualsValuesAndACode() throws IOException {
        String model = Files.readString(PARABOLAS);
        List<String> lines = answer(model, "algorithm=augmented-lagrangian", "time_limit=60", "wantsol=1");
        assertThat(lines.subList(1, 11)).containsExactly("", "Options", "3", "1", "1", "0", "3", "3", "2", "2");
        assertThat(lines.subList(11, 16).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(new double[] {-19.0 / 82, -5.0 / 41, 0, 4, 6}, within(1e-7));
        assertThat(lines).hasSize(17).endsWith("objno 0 0");
        assertThat(answer(model, "iteration-limit=0")).endsWith("3", "0", "2", "0", "objno 0 400");
        assertThat(answer(model.replace("b\n3\n3\n", "b\n1 0\n1 0\n"))).endsWith("objno 0 200");
        assertThat(answer(model.replace("g3 1 1 0", "g3 1 3 0 0.5")))
                .containsSequence("5", "1", "3", "0", "3", "3", "2", "2", "0.5");
    }

    @Test
    void aLinearAmplModelGoesToTheSimplexOrToBranchAndCut() throws IOException {
        // 2 x2 >= -4, 7 x1 >= -8 and x1 + x2 >= 1, with 2 x1 + x2 to minimise.
        String model = Files.readString(PARABOLAS)
                .replaceAll("o5\nv.\nn2", "n0")
                .replace("G0 2\n0 -1\n1 -1", "G0 2\n0 2\n1 1");
        JsonNode linear = run("solve --json", save("m.nl", model)).json();
        assertThat(linear.get("algorithm").asText()).isEqualTo("dual");
        assertThat(linear.get("objective").asDouble()).isCloseTo(-1.0 / 7, within(1e-9));
        assertThat(answer(model.replace(" 0 0 0 0 0\t# discrete", " 0 2 0 0 0\t#")))
                .endsWith("-1.0", "2.0", "objno 0 0");
    }

    @Test
    void optionsComeFromTheEnvironmentAndThenFromTheCommandLine() {
        String[] call = {"m.nl", "-AMPL", "algorithm=lbfgs", "plugin=my rule.java"};
        assertThat(AmplProtocol.respelt(call, " algorithm newton  line_search = 'exact' relax=1"))
                .containsExactly(
                        "ampl",
                        "--set=line-search=exact",
                        "--relax=true",
                        "--algorithm=lbfgs",
                        "--plugin=my rule.java",
                        "--",
                        "m.nl");
        assertThat(run("-v").out()).startsWith("farkas ");
        assertThat(run("", PARABOLAS, "-AMPL", "alone").err()).contains("expected KEY=VALUE", "'alone'");
    }

    @Test
    void aQuadraticFileCanBeNamedNonlinearAndALinearOneToo() throws IOException {
        JsonNode result = run("solve --json --problem nonlinear --algorithm augmented-lagrangian", DIET)
                .json();
        assertThat(result.get("objective").asDouble()).isCloseTo(3.4, within(1e-6));
        assertThat(run("sensitivity", MODELS.resolve("portfolio.lp")).err()).contains("takes a linear program");
    }

    @ParameterizedTest
    @CsvSource({"hock-schittkowski, *", "maros-meszaros, '{hs*,yao*,qafiro*,dual1*}'"})
    @EnabledIfEnvironmentVariable(named = "FARKAS_DATA", matches = ".+")
    void publicInstancesReachTheirBestKnownValues(String set, String glob) throws IOException {
        Path data = Path.of(System.getenv("FARKAS_DATA"), set);
        PathMatcher chosen = data.getFileSystem().getPathMatcher("glob:" + glob);
        List<String[]> cases = Files.readAllLines(data.resolve("answers.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .filter(fields -> chosen.matches(Path.of(fields[0])))
                .toList();
        assertThat(cases).isNotEmpty().allSatisfy(fields -> {
            JsonNode result = run("solve --json", data.resolve(fields[0])).json();
            double best = Double.parseDouble(fields[1]);
            assertThat(result.get("verified").asText()).isEqualTo("tolerance");
            assertThat(result.get("objective").asDouble()).isCloseTo(best, within(2e-5 * Math.max(1, Math.abs(best))));
        });
    }
}
