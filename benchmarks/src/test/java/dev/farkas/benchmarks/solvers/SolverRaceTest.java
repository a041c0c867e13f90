package dev.farkas.benchmarks.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Effort;
import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.Parts;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverRaceTest {
    private static final Outcome NONE = Outcome.without(Status.LIMIT);

    /** Maximise 3x - y with 1 ≤ x + y ≤ 2, x ≤ 4.5 and y free. The optimum is 17, at (4.5, -3.5). */
    private static LinearProgram program() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").between(0, 4.5);
        Variable y = model.variable("y").free();
        model.row("sum", x.plus(y)).between(1, 2);
        return model.maximize(x.times(3).plus(-1, y)).build();
    }

    /** The native libraries of OR-Tools are only in the jar that ./benchmark builds. */
    @ParameterizedTest
    @EnumSource(names = {"FARKAS", "OJALGO", "COMMONS_MATH"})
    void eachEntrantGetsTheSameProgram(Entrant entrant) {
        Claim claim = entrant.prepare(program(), Duration.ofMinutes(1)).get();
        assertThat(Outcome.of(claim, program(), 0).objective()).isCloseTo(-17, within(1e-9));
    }

    @Test
    void aVerdictIsWrongIfACheckedPointOrAProofRefutesIt() {
        Outcome best = Outcome.of(new Claim(Status.OPTIMAL, 4.5, -3.5), program(), 1);
        Outcome poor = Outcome.of(new Claim(Status.OPTIMAL, 1, 1), program(), 1);
        Outcome outside = Outcome.of(new Claim(Status.OPTIMAL, 9, -8), program(), 1);
        Outcome empty = Outcome.without(Status.INFEASIBLE);
        List<Outcome> all = List.of(best, poor, outside, empty, NONE);
        assertThat(all.stream().filter(outcome -> outcome.isWrongBeside(all, NONE)))
                .containsExactly(poor, outside, empty);
        assertThat(Outcome.without(Status.UNBOUNDED).isWrongBeside(all, best)).isTrue();
    }

    @Test
    void eachEntrantGetsAWarmAndAColdTime() throws IOException {
        Bench bench = new Bench(
                List.of(new Model("random-sparse rows=5 columns=8")),
                new Parts(List.of(), List.of("commons-math")),
                Effort.QUICK.withTimeLimit(Duration.ofMinutes(1)),
                step -> {});
        assertThat(SolverRace.run(bench).toString())
                .containsPattern("Commons Math \\| 1 of 1 \\| +0 \\|" + " +[0-9.]+ \\|".repeat(4))
                .doesNotContain("HiGHS");
    }
}
