package dev.farkas.nonlinear.descent;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.NonlinearOptions;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.NonlinearSolver;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Run;
import java.util.List;

/** The algorithm {@code reduced-space}: with A x = b written as x = x₀ + Z u, a descent method runs on u. */
public final class ReducedSpace extends NonlinearSolver {
    /** The basis is dense, and no limit can interrupt its factorisation. */
    private static final int LARGEST = 1000;

    @Override
    public String name() {
        return "reduced-space";
    }

    @Override
    public String description() {
        return "removes linear equations through a basis of their null space, and runs a descent method";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                NonlinearOptions.METHOD,
                NonlinearOptions.LINE_SEARCH,
                NonlinearOptions.FULL_STEP,
                NonlinearOptions.MEMORY);
    }

    @Override
    protected NonlinearCertificate minimise(Tape tape, Referee referee, Run run) {
        ReducedObjective function = new ReducedObjective(tape, referee, run.budget());
        double[] start = new double[function.space.basis.length];
        run.count("reduced_variables", start.length);
        Descent descent = new Descent(function, start, run.configuration().get(NonlinearOptions.METHOD), tape, run);
        return descent.conclude(
                referee, () -> referee.verdict(function.point, function.space.multipliers(tape.differentiate())));
    }

    @Override
    protected void vet(NonlinearProgram program) {
        Unconstrained.refuseBounds(name(), program);
        for (int i = 0; i < program.rowCount(); i++) {
            if (program.isLinear(i)
                    && program.rowLower().get(i) == program.rowUpper().get(i)) continue;
            throw Unconstrained.refusal(name(), "'" + program.rowNames().get(i) + "', which is no linear equation");
        }
        if (Math.max(program.variableCount(), program.rowCount()) > LARGEST) {
            throw new UsageException(name() + " takes up to " + LARGEST + " variables and rows; use interior-point");
        }
    }
}
