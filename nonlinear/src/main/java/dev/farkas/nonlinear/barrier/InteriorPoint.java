package dev.farkas.nonlinear.barrier;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.SaddleSystem;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.plugin.Option;
import dev.farkas.problem.Status;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import dev.farkas.solve.Solver;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The algorithm {@code interior-point} for nonlinear and quadratic programs. */
public final class InteriorPoint implements Solver<NonlinearProgram, NonlinearCertificate> {
    @Override
    public String name() {
        return "interior-point";
    }

    @Override
    public String description() {
        return "a primal-dual barrier method with a filter; on a convex quadratic program, Mehrotra's method";
    }

    @Override
    public Class<NonlinearProgram> problemType() {
        return NonlinearProgram.class;
    }

    @Override
    public List<Option<?>> options() {
        return SimplexHelper.options();
    }

    @Override
    public NonlinearCertificate solve(NonlinearProgram program, Run run) {
        Referee referee = new Referee(program, run);
        return referee.oversee(() -> {
            Tape tape = new Tape(program, run.budget());
            if (program.isQuadratic() && isConvex(tape, run)) return convex(tape, referee, run);
            try {
                NonlinearCertificate found = new FilterMethod(tape, referee, run).solve();
                return found.claim() == Status.LOCALLY_INFEASIBLE
                        ? linearProof(program, referee, run).orElse(found)
                        : found;
            } catch (SolveException failure) {
                return linearProof(program, referee, run).orElseThrow(() -> failure);
            }
        });
    }

    /** This only chooses the method. What may be claimed is for the checker to say. */
    private static boolean isConvex(Tape tape, Run run) {
        int n = tape.program.variableCount();
        tape.evaluate(new double[n]);
        tape.differentiate();
        tape.computeHessian(1, new double[tape.program.rowCount()]);
        double shift = 1e-11 * Vectors.largest(tape.hessian().value);
        return shift == 0
                || new SaddleSystem(n, 0, tape.hessian(), new Entries.Builder().build(), run.budget())
                        .factorise(new double[n], shift, 0);
    }

    private static NonlinearCertificate convex(Tape tape, Referee referee, Run run) {
        SlackForm form = new SlackForm(tape, false);
        NonlinearCertificate found = new PredictorCorrector(Quadratic.of(form), run.budget())
                .solve(new PredictorCorrector.Client<NonlinearCertificate>() {
                    @Override
                    public void visit(double[] x, double objective, double violation, Supplier<String> detail) {
                        referee.visit("predictor-corrector", form.userPoint(x), objective, violation, detail);
                    }

                    @Override
                    public @Nullable NonlinearCertificate certify(double[] x, double[] multipliers) {
                        return referee.verdict(form.userPoint(x), form.userDuals(multipliers));
                    }
                });
        if (found != null) return found;
        return linearProof(tape.program, referee, run).orElseGet(() -> {
            if (!run.fallBack("the filter method")) throw referee.stuck("the predictor-corrector method stalled");
            return new FilterMethod(tape, referee, run).solve();
        });
    }

    /** Looks for a contradiction among the linear rows, or for a ray of a quadratic program. */
    private static Optional<NonlinearCertificate> linearProof(NonlinearProgram program, Referee referee, Run run) {
        boolean applies = program.isQuadratic() || IntStream.range(0, program.rowCount()).anyMatch(program::isLinear);
        if (!applies || !SimplexHelper.isAllowed(run)) return Optional.empty();
        LinearCertificate rows = SimplexHelper.solve(program.linearConstraints(), run);
        NonlinearCertificate proof = null;
        if (rows instanceof LinearCertificate.Infeasible infeasible) {
            proof = new NonlinearCertificate.Infeasible(infeasible.multipliers());
        } else if (program.isQuadratic()
                && rows instanceof LinearCertificate.Optimal feasible
                && SimplexHelper.solve(program.flatDirections(), run) instanceof LinearCertificate.Unbounded ray) {
            proof = new NonlinearCertificate.Unbounded(feasible.point(), ray.ray());
        }
        return Optional.ofNullable(proof).filter(referee::passes);
    }
}
