package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.formats.ModelFiles;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Integer programs on which one step of a search is easily wrong for rounding. Each file's comment says which. */
class WideNumbersTest {
    private static final Settings DEFAULT = Settings.defaults().with("gap", "0");
    private static final List<Settings> SEARCHES = List.of(
            DEFAULT,
            DEFAULT.with("heuristics", "off"),
            DEFAULT.with("heuristics", "off").with("presolve", "off"),
            DEFAULT.withAlgorithm("branch-and-bound"));

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/wide-numbers"))) {
            return files.sorted().toList();
        }
    }

    /** Where entries are tiny, a point that is feasible within the tolerance may beat the exact optimum. */
    @ParameterizedTest
    @MethodSource("models")
    void everySearchReachesTheProvedOptimum(Path file) throws IOException {
        LinearProgram program = ModelFiles.readLinear(file, warning -> {});
        Result<LinearCertificate> proved =
                Farkas.solve(program, Settings.defaults().withPrecision(Precision.EXACT));
        assertThat(proved.verified()).isEqualTo(Verification.EXACT);
        for (Settings search : SEARCHES) {
            Result<LinearCertificate> result = Farkas.solve(program, search);
            assertThat(result.status()).as("%s", file).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().getAsDouble())
                    .as("%s", file)
                    .isLessThan(proved.objective().getAsDouble() + 1e-4);
            assertThat(largestViolation(
                            program, result.certificate().orElseThrow().values().orElseThrow()))
                    .as("%s", file)
                    .isLessThan(2e-6);
        }
    }

    private static double largestViolation(LinearProgram program, RealVector point) {
        double largest = 0;
        for (int i = 0; i < program.rowCount(); i++) {
            double activity = 0;
            for (int j = 0; j < point.size(); j++) {
                activity += program.entry(i, j).doubleValue() * point.get(j);
            }
            largest = Math.max(largest, program.rowLower().get(i) - activity);
            largest = Math.max(largest, activity - program.rowUpper().get(i));
        }
        return largest;
    }
}
