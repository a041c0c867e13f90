package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.formats.ModelFiles;
import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.part.LazyConstraints;
import dev.farkas.linear.BulkBuilder;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    /** The optima are those of exact solves. Terms are large here, so rows hold to the checker's relative tolerance. */
    @ParameterizedTest
    @CsvSource({"large-multiplier, -37", "large-unit, -3", "far-slack, -45"})
    void presolveKeepsTheOptimumWhereLargeTermsCancel(String name, double optimum) throws IOException {
        LinearProgram program =
                ModelFiles.readLinear(Path.of("src/test/resources/large-terms", name + ".lp"), warning -> {});
        for (Settings search : SEARCHES) {
            Result<LinearCertificate> result = Farkas.solve(program, search);
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective().getAsDouble()).isCloseTo(optimum, within(1e-9));
        }
    }

    @Test
    void aFarOptimumIsLeftToTheExactSearch() {
        Result<LinearCertificate> result = Farkas.solve(farOptimum());
        assertThat(result.fallbacks()).contains("exact arithmetic");
        assertThat(result.objective().getAsDouble()).isCloseTo(-1, within(1e-6));
        assertThat(result.bound().getAsDouble()).isCloseTo(-1, within(1e-6));
    }

    @Test
    void withoutTheExactSearchAFarVariableIsNamedAndNoVerdictGiven() {
        LazyConstraints none = point -> List.of();
        for (Settings settings :
                List.of(DEFAULT.with("fallback", "off"), DEFAULT.with(IntegerOptions.LAZY_CONSTRAINTS, () -> none))) {
            Result<LinearCertificate> result = Farkas.solve(farOptimum(), settings);
            assertThat(result.status()).isEqualTo(Status.FAILED);
            assertThat(result.message().orElseThrow()).startsWith("x has a tiny coefficient");
        }
    }

    @Test
    void aLimitAnywhereInTheExactSearchLeavesNoFalseVerdict() {
        LinearProgram program = farOptimum();
        long whole = Farkas.solve(program).statistics().get("work").longValue();
        for (long spared = 1; spared < whole; spared *= 2) {
            Result<LinearCertificate> result = Farkas.solve(program, DEFAULT.with(Settings.WORK_LIMIT, whole - spared));
            assertThat(result.status()).isIn(Status.LIMIT, Status.OPTIMAL);
            if (result.status() == Status.OPTIMAL) {
                assertThat(result.objective().getAsDouble()).isCloseTo(-1, within(1e-6));
            }
        }
    }

    /** Maximises a binary y, which can be 1 only if x reaches 1e12. */
    private static LinearProgram farOptimum() {
        BulkBuilder model = LinearProgram.bulkBuilder();
        int x = model.addVariable("x", 0, 0, Double.POSITIVE_INFINITY);
        int y = model.addVariable("y", -1, 0, 1);
        int row = model.addRow("link", Double.NEGATIVE_INFINITY, 0);
        return model.setInteger(y, true)
                .addEntry(row, y, 1)
                .addEntry(row, x, -1e-12)
                .build();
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
