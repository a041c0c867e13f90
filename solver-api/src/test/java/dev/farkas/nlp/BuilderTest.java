package dev.farkas.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Status;
import org.junit.jupiter.api.Test;

class BuilderTest {
    private final NonlinearProgram.Builder model = NonlinearProgram.builder();
    private final NonlinearVariable x = model.variable("x");
    private final NonlinearVariable y = model.variable("y").atMost(4).atLeast(1).startingAt(2);

    @Test
    void aProgramKeepsWhatItWasBuiltWith() {
        NonlinearRow row = model.row("r", x.times(y)).atMost(3);
        NonlinearProgram program = model.build();
        y.between(0, 9).startingAt(5);
        row.equalTo(7);
        assertThat(program.lower()).isEqualTo(RealVector.of(Double.NEGATIVE_INFINITY, 1));
        assertThat(program.upper()).isEqualTo(RealVector.of(Double.POSITIVE_INFINITY, 4));
        assertThat(program.start()).isEqualTo(RealVector.of(0, 2));
        assertThat(program.rowUpper()).isEqualTo(RealVector.of(3));
        assertThat(model.build().digest()).isNotEqualTo(program.digest());
    }

    @Test
    void anAnswerIsReadByVariableAndRow() {
        model.row("first", x).atMost(1);
        NonlinearRow second = model.row("second", y).atMost(1);
        NonlinearCertificate answer =
                new NonlinearCertificate.Kkt(Status.STATIONARY, RealVector.of(5, 6), RealVector.of(7, 8));
        assertThat(answer.value(y)).isEqualTo(6);
        assertThat(answer.dual(second)).isEqualTo(8);
    }

    @Test
    void aSlipIsRefusedByName() {
        assertThatThrownBy(() -> x.atLeast(Double.NaN)).hasMessageStartingWith("'x' cannot lie between NaN");
        assertThatThrownBy(() -> model.add("again", x)).hasMessageContaining("added twice");
        model.row("slip", x.atMost(5));
        assertThatThrownBy(model::build).hasMessageContaining("the row 'slip' has no side");
    }
}
