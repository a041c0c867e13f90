package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.Plugins;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Registry;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the plug-ins that the manual and the examples show. */
class ManualTest extends CommandFixture {
    @ParameterizedTest
    @CsvSource({
        "LeastRecent, revised, pricing, least-recent",
        "LeastRecent, tableau, pricing, least-recent",
        "ExplicitInverse, dual, factorisation, explicit-inverse",
        "CrissCross, criss-cross, fallback, off"
    })
    void anExamplePluginSolvesTheExamples(String name, String algorithm, String key, String value) throws IOException {
        assertSolvesTheExamples(EXAMPLES.resolve("plugins/" + name + ".java"), algorithm, key, value);
    }

    @ParameterizedTest
    @CsvSource({
        "NearestBound, dual, pricing, nearest-bound",
        "HighestIndex, dual, ratio-test, highest-index",
        "HighestIndex, tableau, ratio-test, highest-index"
    })
    void aPluginInTheManualSolvesTheExamples(String name, String algorithm, String key, String value)
            throws IOException {
        assertSolvesTheExamples(fromManual("plugins.md", name), algorithm, key, value);
    }

    @ParameterizedTest
    @CsvSource({
        "Dearest, branching=dearest, knapsack.lp, 47, \"nodes\":[1-9][0-9]*",
        "PlainCover, cuts.plain-cover=on, knapsack.lp, 47, \"cuts_plain_cover\":[1-9]",
        "RoundUp, heuristics.round-up=on, facility-location.lp, 400, \"heuristic_round_up\":[1-9]"
    })
    void anExamplePluginTakesPartInTheSearchAndStandsStress(
            String name, String choice, String model, String optimum, String sign) {
        String options = " --algorithm branch-and-bound --set " + choice + " --plugin";
        Path plugin = EXAMPLES.resolve("plugins/" + name + ".java");
        assertThat(run("solve --json" + options, plugin, EXAMPLES.resolve(model))
                        .out())
                .contains("\"objective\":" + optimum)
                .containsPattern(sign);
        assertThat(run("stress --cases 30" + options, plugin, "--out", folder).out())
                .contains("30 passed, 0 failed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LeastRecent", "Dearest", "PlainCover", "RoundUp"})
    void aSimpleRuleTakesUnderThirtyLines(String name) throws IOException {
        assertThat(Files.readAllLines(EXAMPLES.resolve("plugins/" + name + ".java")))
                .hasSizeLessThan(30);
    }

    private static void assertSolvesTheExamples(Path plugin, String algorithm, String key, String value)
            throws IOException {
        Settings settings = Settings.defaults()
                .withRegistry(Plugins.load(Registry.standard(), plugin))
                .withAlgorithm(algorithm)
                .with(key, value);
        if (!algorithm.equals("criss-cross")) settings = settings.with("presolve", "off");
        for (String name : List.of("diet.lp", "transport.mps", "overbooked.lp", "arbitrage.lp")) {
            LinearProgram program = ModelFiles.readLinear(EXAMPLES.resolve(name), warning -> {});
            assertThat(Farkas.solve(program, settings).status())
                    .isEqualTo(Farkas.solve(program).status());
        }
    }

    private Path fromManual(String page, String name) throws IOException {
        String source = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("docs/" + page)))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains("class " + name))
                .findFirst()
                .orElseThrow();
        return save(name + ".java", source);
    }

    @Test
    void theLazyConstraintsInTheManualKeepNeighboursApart() throws IOException {
        Path model = save("m.lp", "max 2 a + 3 b + 2 c + d st a + b + c + d <= 3 binary a b c d end");
        Outcome outcome =
                run("solve --set lazy-constraints=apart --plugin", fromManual("integer-plugins.md", "Apart"), model);
        assertThat(outcome.out()).contains("Objective  4\n");
    }
}
