package dev.farkas.experiments.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.experiments.stress.StressFailure.Kind;
import dev.farkas.formats.ModelFiles;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Status;
import dev.farkas.solve.Cancellation;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StressTest {
    private static final Settings THROWING = BrokenParts.atThirdPivot(() -> {
        throw new IllegalStateException("third pivot");
    });

    private static StressFailure firstFailure(Stress stress) {
        StressReport report = stress.withFailureLimit(1).run(0, 500);
        assertThat(report.failures()).hasSize(1);
        return report.failures().get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "revised", "tableau"})
    void theBuiltInSolversPass(String algorithm) {
        StressReport report =
                Stress.of(Settings.defaults().withAlgorithm(algorithm)).run(0, 200);
        assertThat(report.failures()).isEmpty();
        assertThat(report.passed()).isEqualTo(200);
        assertThat(report.iterations()).isGreaterThan(1000);
    }

    @Test
    void aRuleThatThrowsIsShrunkToAModelThatStillMakesItThrow(@TempDir Path folder) throws IOException {
        StressFailure failure = firstFailure(Stress.of(THROWING));
        assertThat(failure.kind()).isEqualTo(Kind.FAILED);
        assertThat(failure.message()).contains("'broken'", "third pivot");
        assertThat(failure.program().rowCount()).isLessThanOrEqualTo(4);
        assertThat(failure.program().matrix().entryCount())
                .isLessThan(failure.original().matrix().entryCount());

        LinearProgram saved = ModelFiles.readLinear(failure.saveIn(folder.resolve("new")), warning -> {});
        assertThat(saved.digest()).isEqualTo(failure.program().digest());
        Settings again = THROWING.withSeed(failure.seed());
        for (Map.Entry<String, String> option : failure.options().entrySet()) {
            again = again.with(option.getKey(), option.getValue());
        }
        assertThat(Farkas.solve(saved, again).message()).contains(failure.message());
    }

    @Test
    void aFailureComesBackFromItsSeed() {
        StressFailure failure = Stress.of(THROWING).run(0, 500).failures().get(2);
        StressFailure again =
                Stress.of(THROWING).run(failure.seed(), 1).failures().get(0);
        assertThat(again.program().digest()).isEqualTo(failure.program().digest());
    }

    @Test
    void presolveDoesNotShieldTheRule() {
        assertThat(Stress.of(THROWING).withFailureLimit(20).run(0, 100).failures())
                .anySatisfy(failure -> {
                    assertThat(failure.options()).containsEntry("presolve", "off");
                    assertThat(Farkas.solve(failure.original(), THROWING).status())
                            .isNotEqualTo(Status.FAILED);
                });
    }

    @Test
    void aSolverThatIgnoresUpperBoundsFailsOnTinyModels() {
        StressReport report =
                Stress.of(BrokenParts.solver(BrokenParts::ignoringUpperBounds)).run(0, 500);
        assertThat(report.failures()).hasSize(3).allSatisfy(failure -> {
            assertThat(failure.message()).contains("the check rejected it");
            // One variable passes its bound, a row may push it there, and a claim of unbounded may need another.
            assertThat(failure.program().variableCount()).isBetween(1, 2);
            assertThat(failure.program().rowCount()).isLessThanOrEqualTo(1);
        });
    }

    @Test
    void aCycleIsFoundOnceTheSafeguardsAreOff() {
        Settings plain = Settings.defaults()
                .withAlgorithm("tableau")
                .with("pricing", "dantzig")
                .with("ratio-test", "textbook")
                .with("safeguards", "off");
        assertThat(Stress.of(plain).run(0, 200).failures()).anySatisfy(failure -> {
            assertThat(failure.caseName()).isEqualTo("cycling");
            assertThat(failure.message()).contains("cycl");
        });
    }

    @Test
    void aLimitIsAFailure() {
        StressFailure failure = firstFailure(Stress.of(Settings.defaults().with(Settings.ITERATION_LIMIT, 4L)));
        assertThat(failure.kind()).isEqualTo(Kind.LIMIT);
    }

    @Test
    void aRuleThatNeverReturnsEndsTheRun() {
        Semaphore never = new Semaphore(0);
        Stress stress = Stress.of(
                BrokenParts.atThirdPivot(never::acquireUninterruptibly).withTimeLimit(Duration.ofSeconds(2)));
        StressReport report = stress.run(0, 500);
        never.release();
        assertThat(report.failures()).singleElement().satisfies(failure -> {
            assertThat(failure.kind()).isEqualTo(Kind.TIMED_OUT);
            assertThat(failure.message()).contains("BrokenParts");
        });
    }

    @Test
    void aCancelledSolveIsNoFailure() {
        Cancellation cancellation = new Cancellation();
        Stress stress = Stress.of(BrokenParts.atThirdPivot(cancellation::cancel).withCancellation(cancellation));
        StressReport report = stress.run(0, 500);
        assertThat(report.failures()).isEmpty();
        assertThat(report.passed()).isLessThan(20);
    }

    @Test
    void anErrorThatASolveLetsThroughIsAFailure() {
        Settings greedy = BrokenParts.solver(program -> {
            throw new OutOfMemoryError("too much");
        });
        assertThat(firstFailure(Stress.of(greedy)).message()).contains("too much");
    }

    @Test
    void casesThatASolverRefusesAreCountedApart() {
        Settings choosy = BrokenParts.solver(program -> {
            if (program.rowCount() == 0) throw new UsageException("it needs a row");
            return BrokenParts.rightly(program);
        });
        StressReport report = Stress.of(choosy).run(0, 60);
        assertThat(report.failures()).isEmpty();
        assertThat(report.refused()).isBetween(1, 10).isEqualTo(60 - report.passed());
    }

    @Test
    void anUnknownOptionIsBadUsage() {
        assertThatThrownBy(() ->
                        Stress.of(Settings.defaults().with("prising", "devex")).run(0, 1000))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("unknown option 'prising'");
    }
}
