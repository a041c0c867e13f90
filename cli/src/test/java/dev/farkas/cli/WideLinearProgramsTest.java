package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.formats.ModelFiles;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Linear programs on which a method is easily misled by rounding. Each file's comment says how. */
class WideLinearProgramsTest {
    private static final Settings DEFAULT = Settings.defaults().with(Settings.ITERATION_LIMIT, 100_000L);
    private static final List<Settings> METHODS = List.of(
            DEFAULT,
            DEFAULT.with("presolve", "off"),
            DEFAULT.withAlgorithm("revised").with("presolve", "off"),
            DEFAULT.withAlgorithm("tableau"),
            DEFAULT.withAlgorithm("interior-point"));

    @ParameterizedTest
    @ValueSource(strings = {"tiny-reduced-cost", "tiny-dual", "swallowed-entry", "relapses"})
    void everyMethodReachesTheProvedOptimum(String name) throws IOException {
        LinearProgram program =
                ModelFiles.readLinear(Path.of("src/test/resources/wide-lps", name + ".lp"), warning -> {});
        Result<LinearCertificate> proved = Farkas.solve(program, DEFAULT.withPrecision(Precision.EXACT));
        assertThat(proved.verified()).isEqualTo(Verification.EXACT);
        for (Settings method : METHODS) {
            Result<LinearCertificate> result = Farkas.solve(program, method);
            assertThat(result.status()).as(result.algorithm()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().getAsDouble())
                    .as(result.algorithm())
                    .isCloseTo(proved.objective().getAsDouble(), within(1e-6));
        }
    }
}
