package dev.farkas.nonlinear.barrier;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.nonlinear.verdict.SimplexHelper;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.presolve.Presolve;
import dev.farkas.simplex.presolve.Presolved;
import dev.farkas.simplex.solver.OpenDirections;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import dev.farkas.solve.Solver;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The algorithm {@code interior-point} for linear programs: presolve, Mehrotra's method and postsolve. */
public final class LinearInteriorPoint implements Solver<LinearProgram, LinearCertificate> {
    @Override
    public String name() {
        return "interior-point";
    }

    @Override
    public String description() {
        return "Mehrotra's predictor-corrector method for linear programs; its answer need not be a vertex";
    }

    @Override
    public Class<LinearProgram> problemType() {
        return LinearProgram.class;
    }

    @Override
    public List<Option<?>> options() {
        return SimplexHelper.optionsAndPresolve();
    }

    @Override
    public LinearCertificate solve(LinearProgram program, Run run) {
        if (program.integerCount() > 0) {
            throw new UsageException("interior-point cannot keep variables whole; --relax makes them continuous");
        }
        Lp lp = Lp.of(program);
        boolean crossed = IntStream.range(0, lp.lower.length).anyMatch(k -> lp.lower[k] > lp.upper[k]);
        if (crossed) return SimplexHelper.solve(program, run); // which names the bounds, and makes no pivot
        LinearCertificate found = null;
        if (run.precision() != Precision.EXACT) {
            if (run.configuration().get(SimplexOptions.PRESOLVE)) {
                Presolved presolved = Presolve.reduce(lp, run.budget());
                presolved.removed().book(run);
                found = new LinearAttempt(program, presolved.reduced(), presolved::postsolve, run).solve();
            } else {
                found = new LinearAttempt(program, lp, UnaryOperator.identity(), run).solve();
            }
        }
        boolean sure = found instanceof LinearCertificate.Optimal optimal && !OpenDirections.mayPay(lp, optimal);
        if (!sure && SimplexHelper.isAllowed(run)) return SimplexHelper.solve(program, run);
        if (found != null) return found;
        throw new SolveException(
                run.precision() == Precision.EXACT
                        ? "an exact answer needs the simplex method, which fallback=off forbids"
                        : "the interior-point method found no optimum that passes the check, and only the"
                                + " simplex method can prove that there is none");
    }
}
