package dev.farkas.simplex.solver;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Option;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.engine.Method;
import dev.farkas.solve.Run;
import java.util.List;

/** The dual simplex method as a helper of another algorithm, whose options have it under {@value #SCOPE}. */
public final class InnerSimplex {
    public static final String SCOPE = "lp";

    private InnerSimplex() {}

    /** Returns the options that the outer algorithm must declare. */
    public static List<Option<?>> options() {
        return new DualSolver()
                .options().stream()
                        .<Option<?>>map(option -> option.within(SCOPE))
                        .toList();
    }

    /**
     * Solves an auxiliary program with no integer variables. Its work is counted, but not what presolve removes from
     * it, since that statistic describes the user's program.
     */
    public static LinearCertificate solve(LinearProgram program, Precision precision, Run outer) {
        return LinearSolver.crossedBounds(program)
                .orElseGet(() -> new Pipeline(program, Method.DUAL, outer.inner(SCOPE, precision)).solve());
    }

    /** Solves the user's own program, in place of the outer algorithm. */
    public static LinearCertificate takeOver(LinearProgram program, Run outer) {
        return new DualSolver().solve(program, outer.inner(SCOPE, outer.precision()));
    }
}
