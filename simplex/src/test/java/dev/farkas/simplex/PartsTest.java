package dev.farkas.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.simplex.samples.Classics;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.simplex.samples.Transport;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import dev.farkas.solve.Solver;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PartsTest {
    /** Returns the method with nothing but the rules asked for, which are at first those of the textbook. */
    static Settings plain(String algorithm) {
        Settings settings = Settings.defaults()
                .withAlgorithm(algorithm)
                .with("pricing", "dantzig")
                .with("ratio-test", "textbook")
                .with("presolve", "off")
                .with("scaling", "off")
                .with("safeguards", "off");
        return algorithm.equals("tableau") ? settings : settings.with("crash", "off");
    }

    static List<Arguments> everyPart() {
        List<Arguments> all = new ArrayList<>();
        for (Solver<?, ?> solver : Registry.standard().parts(Solver.class)) {
            for (Option<?> option : solver.options()) {
                option.partType()
                        .ifPresent(type -> Registry.standard()
                                .names(type)
                                .forEach(name -> all.add(Arguments.of(solver.name(), option.key(), name))));
            }
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource
    void everyPart(String algorithm, String key, String name) {
        Settings settings =
                Settings.defaults().withAlgorithm(algorithm).with(key, name).with("presolve", "off");
        for (long seed = 0; seed < 100; seed++) {
            LinearProgram program = seed == 0 ? Transport.of(8) : RandomPrograms.of(seed, 15);
            RandomProgramsTest.assertSameAnswer(program, settings, Farkas.solve(program));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tableau", "revised"})
    void dantzigsRuleVisitsEveryVertexOfTheKleeMintyCube(String algorithm) {
        Result<LinearCertificate> result = Farkas.solve(Classics.kleeMinty(8), plain(algorithm));
        assertThat(result.iterations()).isEqualTo(255);
        assertThat(result.objective()).hasValue(390_625);
        assertThat(result.statistics())
                .containsEntry("phase_two_iterations", 255L)
                .containsEntry("degenerate_pivots", 0L);
        for (String rule : List.of("steepest-edge", "greatest-improvement")) {
            assertThat(Farkas.solve(Classics.kleeMinty(8), plain(algorithm).with("pricing", rule))
                            .iterations())
                    .isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tableau", "revised"})
    void bealesExampleCyclesUnlessSomethingPreventsIt(String algorithm) {
        for (Precision precision : Precision.values()) {
            Settings settings = plain(algorithm).withPrecision(precision);
            Result<LinearCertificate> cycling = Farkas.solve(Classics.beale(), settings);
            assertThat(cycling.status()).isEqualTo(Status.FAILED);
            assertThat(cycling.message().orElseThrow()).contains("cycle of 6");
            assertThat(cycling.statistics()).containsEntry("cycle_length", 6L);

            for (Settings safe :
                    List.of(settings.with("pricing", "bland"), settings.with("ratio-test", "lexicographic"))) {
                assertThat(Farkas.solve(Classics.beale(), safe.with("fallback", "off"))
                                .objective())
                        .hasValue(-1.25);
            }
            Result<LinearCertificate> rescued = Farkas.solve(
                    Classics.beale(), settings.with("safeguards", "on").with("perturbation", "off"));
            assertThat(rescued.objective()).hasValue(-1.25);
            assertThat(rescued.fallbacks()).containsExactly("Bland's rule on stalling");
            assertThat(rescued.statistics()).containsEntry("stall_switches", 1L);
        }
    }

    @Test
    void theRandomRuleFollowsTheSeed() {
        Settings random = plain("revised").with("pricing", "random");
        long first = Farkas.solve(Transport.of(12), random.withSeed(1)).iterations();
        assertThat(Farkas.solve(Transport.of(12), random.withSeed(1)).iterations())
                .isEqualTo(first);
        assertThat(Farkas.solve(Transport.of(12), random.withSeed(2)).iterations())
                .isNotEqualTo(first);
    }

    @Test
    void aCombinationThatCannotWorkSaysWhy() {
        assertRefused(plain("revised").with("ratio-test", "bound-flipping"), "the ratio-test of dual");
        assertRefused(plain("dual").with("pricing", "partial"), "another kind of part");
        assertRefused(plain("tableau").with("factorisation", "dense-lu"), "no basis to factorise");
        assertRefused(plain("dual").with("start", "big-m"), "try tableau");
        assertRefused(plain("dual").with(SimplexOptions.PRIMAL_PRICING, () -> null), "meant for another algorithm");
    }

    private static void assertRefused(Settings settings, String reason) {
        assertThatThrownBy(() -> Farkas.solve(Classics.beale(), settings))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(reason);
    }
}
