package dev.farkas.experiments.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.experiments.stress.StressFailure.Kind;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The check lets these answers through, within its tolerances. Only the exact answer shows them to be wrong. */
class SymptomTest {
    /** Minimises a cost times x subject to 0 ≤ x ≤ side, and claims that x = 0 is optimal. */
    private static Optional<Kind> judgeOrigin(double cost, double side) {
        BulkBuilder model = LinearProgram.bulkBuilder();
        model.addEntry(
                model.addRow("r", Double.NEGATIVE_INFINITY, side),
                model.addVariable("x", cost, 0, Double.POSITIVE_INFINITY),
                1);
        LinearProgram program = model.build();
        LinearCertificate origin = new LinearCertificate.Optimal(RealVector.of(0), RealVector.of(0));
        Result<?> result = Farkas.solve(program, BrokenParts.solver(given -> origin));
        return Symptom.of(result, () -> ExactAnswer.of(program)).map(Symptom::kind);
    }

    @Test
    void aRightAnswerHasNoSymptom() {
        assertThat(judgeOrigin(1, 1)).isEmpty();
    }

    @Test
    void aNearlyFeasiblePointIsAWrongVerdict() {
        assertThat(judgeOrigin(1, -1e-7)).contains(Kind.WRONG_VERDICT);
    }

    @Test
    void aNearlyFeasibleDualIsAWrongObjective() {
        assertThat(judgeOrigin(-1e-7, 1000)).contains(Kind.WRONG_OBJECTIVE);
    }

    @Test
    void symptomsResembleEachOtherWhateverTheirNumbers() {
        Symptom symptom = new Symptom(Kind.FAILED, "violates the upper side at row 'r12' (off by 1.5e-03)");
        assertThat(symptom.resembles(new Symptom(Kind.FAILED, "violates the upper side at row 'r1' (off by 2)")))
                .isTrue();
        assertThat(symptom.resembles(new Symptom(Kind.FAILED, "violates the lower side at row 'r1' (off by 2)")))
                .isFalse();
    }
}
