package dev.farkas.integer.solver;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.solver.InnerSimplex;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import dev.farkas.solve.Solver;
import java.util.Optional;

/**
 * What every integer algorithm does round its search. A program with no integer variables goes to the simplex method.
 * An unbounded relaxation is resolved: with rational data the program is then unbounded if it has any point at all
 * (Meyer, 1974), so a second search looks for one. And where the relaxation is infeasible too, its proof is given.
 */
public abstract class IntegerSolver implements Solver<LinearProgram, LinearCertificate> {
    protected IntegerSolver() {}

    /**
     * Searches a program that has integer variables.
     *
     * @return the verdict or, at a limit, the best point; nothing if the relaxation looks unbounded
     */
    protected abstract Optional<LinearCertificate> search(LinearProgram program, Run run);

    /** Tells whether a search must prove its verdict. */
    protected static boolean proves(Run run) {
        return run.precision() == Precision.EXACT && run.configuration().get(IntegerOptions.PROOF);
    }

    @Override
    public final Class<LinearProgram> problemType() {
        return LinearProgram.class;
    }

    @Override
    public final boolean keepsIntegers() {
        return true;
    }

    @Override
    public LinearCertificate solve(LinearProgram program, Run run) {
        if (program.integerCount() == 0) return InnerSimplex.takeOver(program, run);
        LinearCertificate found = search(program, run).orElseGet(() -> resolveUnbounded(program, run));
        return found instanceof LinearCertificate.IntegerInfeasible ? withProof(found, program, run) : found;
    }

    private LinearCertificate resolveUnbounded(LinearProgram program, Run run) {
        LinearCertificate relaxed = relaxation(program, run);
        if (relaxed instanceof LinearCertificate.Infeasible || relaxed instanceof LinearCertificate.CrossedBounds) {
            return relaxed;
        }
        if (!(relaxed instanceof LinearCertificate.Unbounded unbounded)) {
            throw new SolveException("rounding leaves it open whether the relaxation is unbounded");
        }
        LinearCertificate found;
        try {
            found = search(withoutObjective(program), run).orElseThrow();
        } finally {
            long nodes = run.lastProgress()
                    .map(progress -> progress.nodes().orElse(0))
                    .orElse(0L);
            run.reportSearch("search for any integer point", nodes, 0, Double.NaN, Double.NaN);
        }
        Optional<RealVector> point = pointOf(found);
        return point.isPresent() ? new LinearCertificate.Unbounded(point.get(), unbounded.ray()) : found;
    }

    private static Optional<RealVector> pointOf(LinearCertificate certificate) {
        if (certificate instanceof LinearCertificate.IntegerOptimal best) return Optional.of(best.point());
        if (certificate instanceof LinearCertificate.Optimal best) return Optional.of(best.point());
        if (certificate instanceof LinearCertificate.Feasible found) return Optional.of(found.point());
        return Optional.empty();
    }

    private static LinearCertificate withProof(LinearCertificate word, LinearProgram program, Run run) {
        try {
            LinearCertificate relaxed = relaxation(withoutObjective(program), run);
            return relaxed.claim() == word.claim() ? relaxed : word;
        } catch (LimitException | SolveException noProof) {
            return word;
        }
    }

    private static LinearProgram withoutObjective(LinearProgram program) {
        BulkBuilder copy = program.toBuilder().setConstant(0);
        for (int j = 0; j < program.variableCount(); j++) copy.setCost(j, 0);
        return copy.build();
    }

    private static LinearCertificate relaxation(LinearProgram program, Run run) {
        LinearCertificate found = InnerSimplex.solve(program.relaxed(), run.precision(), run);
        if (found instanceof LinearCertificate.Feasible) {
            throw new LimitException(run.budget().stopCause().orElse("the relaxation was not solved"));
        }
        return found;
    }
}
