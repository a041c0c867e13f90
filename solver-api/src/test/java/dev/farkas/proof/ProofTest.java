package dev.farkas.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import dev.farkas.solve.Solver;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What a solver cannot get past the framework. Forged files are tried where they are read. */
class ProofTest {
    private static final Settings EXACT = Settings.defaults().withPrecision(Precision.EXACT);
    private static final Relation AT_LEAST_ONE = new Relation(LinearForm.unit(0), 1, Rational.ONE);

    /** Minimises a whole x with 2x at least a side. The row is axiom 1. */
    private static LinearProgram program(double side) {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").integer();
        model.row("r", x.times(2)).atLeast(side);
        return model.minimize(x).build();
    }

    private record Claimant(double point, Consumer<Run> argument) implements Solver<LinearProgram, LinearCertificate> {
        @Override
        public String name() {
            return "claimant";
        }

        @Override
        public Class<LinearProgram> problemType() {
            return LinearProgram.class;
        }

        @Override
        public LinearCertificate solve(LinearProgram program, Run run) {
            argument.accept(run);
            return new LinearCertificate.IntegerOptimal(RealVector.of(point));
        }
    }

    private static Result<LinearCertificate> claim(double point, Consumer<Run> argument) {
        return Farkas.solve(program(1), EXACT.withAlgorithm(() -> new Claimant(point, argument)));
    }

    private static Fact roundRow(Proof proof, int to) {
        Relation claim = new Relation(LinearForm.unit(0), 1, Rational.of(to));
        return proof.round(claim, List.of(proof.axiom(1)), List.of(Rational.of(1, 2)));
    }

    @Test
    void onlyAProofMakesAnIntegerOptimumExact() {
        assertThat(claim(1, run -> roundRow(run.startProof(program(1)), 1)).verified())
                .isEqualTo(Verification.EXACT);
        assertThat(claim(1, run -> {}).verified()).isEqualTo(Verification.SOLUTION);
    }

    @Test
    void aProofThatFallsShortFailsTheSolve() {
        assertThat(claim(2, run -> roundRow(run.startProof(program(1)), 1)).toString())
                .contains("failed", "does not prove");
        assertThat(claim(2, run -> roundRow(run.startProof(program(1)), 2)).toString())
                .contains("failed", "rounding");
        assertThat(claim(2, run -> roundRow(run.startProof(program(3)), 2)).toString())
                .contains("failed", "another program");
        assertThat(claim(1, run -> run.startProof(program(1)).assume(AT_LEAST_ONE))
                        .toString())
                .contains("failed", "left open");
    }

    @Test
    void aFactOfAnotherProofIsNoPremise() {
        Fact foreign = roundRow(new Proof(Axioms.of(program(3)), ProofSink.NONE), 2);
        Proof proof = new Proof(Axioms.of(program(1)), ProofSink.NONE);
        assertThatThrownBy(() -> proof.combine(foreign.relation(), List.of(foreign), List.of(Rational.ONE)))
                .hasMessageContaining("another proof");
    }

    @Test
    void aRejectedStepLeavesNothingBehind() {
        Proof proof = new Proof(Axioms.of(program(1)), ProofSink.NONE);
        assertThatThrownBy(() -> roundRow(proof, 2)).isInstanceOf(ProofException.class);
        assertThat(roundRow(proof, 1).relation()).isEqualTo(AT_LEAST_ONE);
    }
}
