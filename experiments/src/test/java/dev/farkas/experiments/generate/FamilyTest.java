package dev.farkas.experiments.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyTest {
    private static Instance smallMember(Family family, long seed) {
        Random random = new Random(seed * 7919);
        Map<String, Integer> sizes = new HashMap<>();
        for (Parameter parameter : family.parameters()) {
            sizes.put(parameter.name(), parameter.least() + (seed == 0 ? 0 : random.nextInt(12)));
        }
        return family.generate(sizes, seed);
    }

    @ParameterizedTest
    @MethodSource("dev.farkas.experiments.generate.Family#all")
    void aSolveGivesTheStatedAnswer(Family family) {
        for (long seed = 0; seed < 40; seed++) {
            Instance instance = smallMember(family, seed);
            Result<?> result = Farkas.solve(instance.problem());
            assertThat(result.status()).as("seed %d", seed).isEqualTo(instance.status());
            assertThat(family.answer()).startsWith(instance.status().toString());
            instance.objective()
                    .map(Rational::doubleValue)
                    .ifPresent(known -> assertThat(result.objective().orElseThrow())
                            .isCloseTo(known, within(1e-7 * Math.max(1, Math.abs(known)))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"klee-minty", "degenerate", "planted-optimal", "planted-infeasible", "planted-unbounded"})
    void thePlantedCertificatePassesTheExactCheck(String name) {
        for (long seed = 0; seed < 40; seed++) {
            Instance instance = smallMember(Family.named(name), seed);
            Check check = instance.program().check(instance.certificate().orElseThrow(), Precision.EXACT);
            assertThat(check.verified()).as("seed %d: %s", seed, check).isEqualTo(Verification.EXACT);
            if (instance.status() == Status.OPTIMAL) {
                assertThat(instance.objective()).isEqualTo(check.objective());
            }
        }
    }

    /** Papers cite an instance by its seed, so a change in any of these digests breaks a promise. */
    @ParameterizedTest
    @CsvSource({
        "klee-minty, 163daeb16a2e",
        "random-sparse, b0dc9bc5893f",
        "degenerate, 8a2ee8bb78f8",
        "transport, 18d5acca6ab6",
        "planted-optimal, dfd5d650c5b3",
        "planted-infeasible, f8a51f00a98d",
        "planted-unbounded, 04777a254916",
    })
    void aSeedNamesOneProgramForEver(String name, String digest) {
        assertThat(Family.named(name).generate(Map.of(), 1).program().digest()).startsWith(digest);
    }

    @Test
    void anotherSeedGivesAnotherProgram() {
        Family family = Family.named("random-sparse");
        assertThat(family.generate(Map.of(), 1).program().digest())
                .isNotEqualTo(family.generate(Map.of(), 2).program().digest());
    }

    @Test
    void dantzigsRuleVisitsEveryVertexOfTheCube() {
        LinearProgram cube =
                Family.named("klee-minty").generate(Map.of("dimension", 7), 0).program();
        Settings plain = Settings.defaults().withAlgorithm("tableau").with("pricing", "dantzig");
        assertThat(Farkas.solve(cube, plain).iterations()).isEqualTo(127);
    }

    @Test
    void theLargestCubeKeepsItsSidesExact() {
        Instance cube = Family.named("klee-minty").generate(Map.of("dimension", 28), 0);
        assertThat(cube.program().rowUpper().exact(27)).isEqualTo(Rational.parse("37252902984619140625"));
    }

    @Test
    void mostPivotsOnTheDegenerateFamilyGoNowhere() {
        LinearProgram program = Family.named("degenerate").generate(Map.of(), 0).program();
        Result<?> result = Farkas.solve(program, Settings.defaults().withAlgorithm("tableau"));
        assertThat(result.statistics().get("degenerate_pivots").longValue()).isGreaterThan(result.iterations() / 2);
    }

    @Test
    void aMillionNonZerosAreAllThere() {
        Map<String, Integer> sizes = Map.of("rows", 50_000, "columns", 100_000, "per-column", 10);
        LinearProgram program =
                Family.named("planted-optimal").generate(sizes, 0).program();
        assertThat(program).hasToString("planted-optimal: 50000 rows, 100000 variables, 1000000 non-zeros");
    }

    @Test
    void sizesPastALimitAreRefused() {
        Family sparse = Family.named("random-sparse");
        assertThatThrownBy(() -> sparse.generate(Map.of("rows", 1L << 40), 0))
                .isInstanceOf(UsageException.class)
                .hasMessage("rows cannot be 1099511627776; it takes a whole number from 2 to 2000000");
        assertThatThrownBy(() -> sparse.generate(Map.of("rows", 9999, "columns", 2_000_000, "per-column", 9999), 0))
                .hasMessage("these sizes give 19998000000 non-zeros, past the limit of 20000000");
        assertThatThrownBy(() -> Family.named("transport").generate(Map.of("sinks", 1_000_000), 0))
                .hasMessage("these sizes give 20000000 variables, past the limit of 2000000");
    }

    @Test
    void anUnknownNameIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> Family.named("cube"))
                .hasMessageContaining("the choices are klee-minty, random-sparse");
        assertThatThrownBy(() -> Family.named("transport").generate(Map.of("rows", 3), 0))
                .hasMessage("unknown size 'rows' for transport; the choices are sources, sinks, routes");
    }
}
