package dev.farkas.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RandomProgramsTest {
    @Provide
    Arbitrary<Integer> sizes() {
        return Arbitraries.of(3, 6, 12, 40);
    }

    @Provide
    Arbitrary<String> switches() {
        return Arbitraries.of("scaling", "crash", "perturbation", "shifting", "safeguards", "fallback");
    }

    static void assertSameAnswer(LinearProgram program, Settings settings, Result<LinearCertificate> expected) {
        Result<LinearCertificate> result = Farkas.solve(program, settings);
        assertThat(result.status()).as(result.toString()).isEqualTo(expected.status());
        assertThat(program.check(result.certificate().orElseThrow(), Precision.TOLERANCE)
                        .fault())
                .isEmpty();
        if (result.status() != Status.OPTIMAL) return;
        double objective = expected.objective().orElseThrow();
        assertThat(result.objective()).hasValueCloseTo(objective, within(1e-8 * Math.max(1, Math.abs(objective))));
    }

    @Property(seed = "1", tries = 5000)
    void everyMethodProvesTheSameAnswerInAnyOrder(@ForAll long seed, @ForAll @From("sizes") int size) {
        LinearProgram program = RandomPrograms.of(seed, size);
        LinearProgram permuted = RandomPrograms.permuted(program, seed);
        Result<LinearCertificate> expected = Farkas.solve(program);
        for (String algorithm : List.of("dual", "revised")) {
            Settings settings = Settings.defaults().withAlgorithm(algorithm);
            assertSameAnswer(permuted, settings, expected);
            assertSameAnswer(program, settings.with(SimplexOptions.PRESOLVE, false), expected);
        }
        assertSameAnswer(
                program, Settings.defaults().with(SimplexOptions.DUALISE, SimplexOptions.Dualise.ON), expected);
    }

    @Property(seed = "2", tries = 1500)
    void noSwitchChangesTheAnswer(@ForAll long seed, @ForAll boolean dual, @ForAll @From("switches") String key) {
        LinearProgram program = RandomPrograms.of(seed, 10);
        Settings settings = Settings.defaults().withAlgorithm(dual ? "dual" : "revised");
        assertSameAnswer(program, settings.with(key, "off"), Farkas.solve(program));
    }

    @Test
    void theFamilyHasAllThreeVerdicts() {
        assertThat(LongStream.range(0, 200)
                        .mapToObj(seed ->
                                Farkas.solve(RandomPrograms.of(seed, 12)).status())
                        .collect(Collectors.toSet()))
                .containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    }
}
