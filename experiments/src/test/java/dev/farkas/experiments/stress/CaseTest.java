package dev.farkas.experiments.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CaseTest {
    private static final List<Case> CASES =
            LongStream.range(-100, 200).mapToObj(Case::of).toList();

    private static List<Status> verdicts(String kind) {
        return CASES.stream()
                .filter(hard -> hard.kind().equals(kind))
                .map(hard -> Farkas.solve(hard.program().build()).status())
                .toList();
    }

    @Test
    void theHiddenPointAndDualsGiveAnOptimum() {
        for (String kind : List.of("degenerate", "rank-deficient", "free", "fixed", "empty-lines", "badly-scaled")) {
            assertThat(verdicts(kind)).as(kind).containsOnly(Status.OPTIMAL);
        }
    }

    @Test
    void looseSidesAndCostsGiveTheOtherVerdicts() {
        assertThat(verdicts("loose-sides")).containsOnly(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(verdicts("loose-costs")).containsOnly(Status.OPTIMAL, Status.UNBOUNDED);
    }

    @Test
    void theCyclingExamplesAndTheirDualsHaveTheKnownAnswers() {
        assertThat(CyclingExamples.ALL)
                .map(example -> ExactAnswer.of(example.build()).orElseThrow().toString())
                .containsExactly(
                        "optimal 0.05",
                        "optimal 0.05",
                        "optimal 1.0",
                        "optimal 1.0",
                        "optimal 2.0",
                        "optimal 2.0",
                        "unbounded",
                        "infeasible");
    }

    @Test
    void noLinearCaseHasAnIntegerVariable() {
        assertThat(CASES).allMatch(hard -> hard.program().build().integerCount() == 0);
    }

    @Test
    void takingAProgramApartLosesNothing() {
        for (Case hard : CASES) {
            LinearProgram program = hard.program().build();
            assertThat(SmallProgram.of(program)).isEqualTo(hard.program());
        }
    }
}
