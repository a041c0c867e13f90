package dev.farkas.simplex.solver;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;
import java.util.Optional;

/** What every simplex algorithm does first: it refuses integer variables, and looks for bounds that cross. */
abstract class LinearSolver implements Solver<LinearProgram, LinearCertificate> {
    abstract LinearCertificate solveVetted(LinearProgram program, Run run);

    @Override
    public final Class<LinearProgram> problemType() {
        return LinearProgram.class;
    }

    @Override
    public final LinearCertificate solve(LinearProgram program, Run run) {
        if (program.integerCount() > 0) {
            throw new UsageException(name() + " cannot keep " + program.integerCount()
                    + " variables integer; ask for the linear relaxation with --relax, or relaxed() in Java");
        }
        return crossedBounds(program).orElseGet(() -> solveVetted(program, run));
    }

    static Optional<LinearCertificate> crossedBounds(LinearProgram program) {
        int variable = firstCrossing(program.lower(), program.upper());
        if (variable >= 0) return Optional.of(new LinearCertificate.CrossedBounds(false, variable));
        int row = firstCrossing(program.rowLower(), program.rowUpper());
        return row >= 0 ? Optional.of(new LinearCertificate.CrossedBounds(true, row)) : Optional.empty();
    }

    private static int firstCrossing(RealVector lower, RealVector upper) {
        for (int k = 0; k < lower.size(); k++) {
            if (lower.get(k) < upper.get(k)) continue;
            boolean beyondDoubles = lower.isRational(k) || upper.isRational(k);
            if (beyondDoubles ? lower.exact(k).compareTo(upper.exact(k)) > 0 : lower.get(k) > upper.get(k)) return k;
        }
        return -1;
    }
}
