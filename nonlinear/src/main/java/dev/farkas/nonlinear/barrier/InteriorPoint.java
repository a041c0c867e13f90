package dev.farkas.nonlinear.barrier;

import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.SaddleSystem;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.nonlinear.verdict.NonlinearSolver;
import dev.farkas.nonlinear.verdict.Referee;
import dev.farkas.nonlinear.verdict.SimplexHelper;
import dev.farkas.plugin.Option;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.solve.Run;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The algorithm {@code interior-point} for nonlinear and quadratic programs. */
public final class InteriorPoint extends NonlinearSolver {
    /** The share by which the filter method loosens inequalities. */
    private static final double LOOSENING = 1e-10;

    @Override
    public String name() {
        return "interior-point";
    }

    @Override
    public String description() {
        return "a primal-dual barrier method with a filter; on a convex quadratic program, Mehrotra's method";
    }

    @Override
    public List<Option<?>> options() {
        return SimplexHelper.optionsAndPresolve();
    }

    @Override
    protected NonlinearCertificate minimise(Tape tape, Referee referee, Run run) {
        if (tape.program.isQuadratic() && isConvex(tape, run)) return convex(tape, referee, run);
        return new FilterMethod(tape, LOOSENING, referee, run).solve();
    }

    /** This only chooses the method. What may be claimed is for the checker to say. */
    private static boolean isConvex(Tape tape, Run run) {
        int n = tape.program.variableCount();
        if (!tape.evaluate(new double[n])) throw tape.undefined();
        tape.differentiate();
        tape.computeHessian(1, new double[tape.program.rowCount()]);
        double shift = 1e-11 * Vectors.largest(tape.hessian().value);
        return shift == 0
                || new SaddleSystem(n, 0, tape.hessian(), Entries.none(), run.budget())
                        .factorise(new double[n], shift, 0);
    }

    private static NonlinearCertificate convex(Tape tape, Referee referee, Run run) {
        PresolvedQuadratic form =
                new PresolvedQuadratic(tape, run.configuration().get(SimplexOptions.PRESOLVE), run.budget());
        form.removed().book(run);
        NonlinearCertificate found = new PredictorCorrector(form.reduced(), run.budget())
                .solve(new PredictorCorrector.Client<NonlinearCertificate>() {
                    @Override
                    public void visit(double[] x, double objective, double violation, Supplier<String> detail) {
                        referee.visit("predictor-corrector", form.point(x), objective, violation, detail);
                    }

                    @Override
                    public @Nullable NonlinearCertificate certify(double[] x, double[] multipliers) {
                        double[] point = form.point(x);
                        return referee.verdict(point, form.duals(point, multipliers));
                    }
                });
        if (found != null) return found;
        return referee.proofOfNoOptimum().orElseGet(() -> {
            if (!run.fallBack("the filter method")) throw referee.stuck("the predictor-corrector method stalled");
            // What stalls that method is mostly huge duals, with which any loosening would move the optimum.
            return new FilterMethod(tape, 0, referee, run).solve();
        });
    }
}
