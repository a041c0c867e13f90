package dev.farkas.simplex;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.simplex.form.Solution;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Lets a test drive the engine's layers directly. */
public final class Runs {
    private Runs() {}

    /** Hands a test a run with default options. */
    public static void with(Consumer<Run> test) {
        test.accept(Run.start("the test", List.of(), Settings.defaults()));
    }

    /** Returns the claim that a solution is optimal. */
    public static LinearCertificate optimal(LinearProgram program, Solution solution) {
        double[] duals = Arrays.stream(solution.duals)
                .map(dual -> dual * program.sense().sign())
                .toArray();
        return new LinearCertificate.Optimal(RealVector.of(solution.point), RealVector.of(duals));
    }
}
