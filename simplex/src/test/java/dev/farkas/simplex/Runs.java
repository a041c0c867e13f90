package dev.farkas.simplex;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Status;
import dev.farkas.simplex.form.Solution;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import dev.farkas.solve.Solver;
import java.util.Arrays;
import java.util.function.Consumer;
import org.assertj.core.api.Assertions;

/** Lets a test drive the engine's layers directly. */
public final class Runs {
    private Runs() {}

    /** Hands a test a run with default options. */
    public static void with(Consumer<Run> test) {
        Result<LinearCertificate> result = Farkas.solve(
                LinearProgram.bulkBuilder().build(), Settings.defaults().withAlgorithm(() -> new Host(test)));
        Assertions.assertThat(result.status()).as(result.toString()).isEqualTo(Status.OPTIMAL);
    }

    /** Returns the claim that a solution is optimal. */
    public static LinearCertificate optimal(LinearProgram program, Solution solution) {
        double[] duals = Arrays.stream(solution.duals)
                .map(dual -> dual * program.sense().sign())
                .toArray();
        return new LinearCertificate.Optimal(RealVector.of(solution.point), RealVector.of(duals));
    }

    private record Host(Consumer<Run> test) implements Solver<LinearProgram, LinearCertificate> {
        @Override
        public String name() {
            return "the test";
        }

        @Override
        public Class<LinearProgram> problemType() {
            return LinearProgram.class;
        }

        @Override
        public LinearCertificate solve(LinearProgram problem, Run run) {
            test.accept(run);
            return new LinearCertificate.Optimal(RealVector.of(), RealVector.of());
        }
    }
}
