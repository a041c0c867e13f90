package dev.farkas.nonlinear.barrier;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Option;
import dev.farkas.simplex.solver.DualSolver;
import dev.farkas.solve.Run;
import java.util.List;

/** The dual simplex method inside an interior-point solve, which finds the proofs that there is no optimum. */
final class SimplexHelper {
    private static final String SCOPE = "lp";

    private SimplexHelper() {}

    static List<Option<?>> options() {
        return new DualSolver().options().stream().<Option<?>>map(option -> option.within(SCOPE)).toList();
    }

    /** Asks leave to fall back on the simplex method. */
    static boolean isAllowed(Run run) {
        return run.fallBack("the dual simplex method");
    }

    static LinearCertificate solve(LinearProgram program, Run run) {
        return new DualSolver().solve(program, run.inner(SCOPE, run.precision()));
    }
}
