package dev.farkas.nonlinear.barrier;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.verdict.SimplexHelper;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Solution;
import dev.farkas.simplex.presolve.Presolve;
import dev.farkas.simplex.presolve.Presolved;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import dev.farkas.solve.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
                found = new Attempt(program, presolved.reduced(), presolved::postsolve, run).solve();
            } else {
                found = new Attempt(program, lp, UnaryOperator.identity(), run).solve();
            }
        }
        if (found != null) return found;
        if (SimplexHelper.isAllowed(run)) return SimplexHelper.solve(program, run);
        throw new SolveException(
                run.precision() == Precision.EXACT
                        ? "an exact answer needs the simplex method, which fallback=off forbids"
                        : "the interior-point method found no optimum that passes the check, and only the"
                                + " simplex method can prove that there is none");
    }

    /** An LP as equations. Its variables and row activities become columns, but for those that are fixed. */
    private static final class Attempt implements PredictorCorrector.Client<LinearCertificate> {
        private final LinearProgram program;
        private final Lp lp;
        private final UnaryOperator<Solution> postsolve;
        private final Run run;
        private final int[] free;

        Attempt(LinearProgram program, Lp lp, UnaryOperator<Solution> postsolve, Run run) {
            this.program = program;
            this.lp = lp;
            this.postsolve = postsolve;
            this.run = run;
            free = IntStream.range(0, lp.lower.length)
                    .filter(k -> lp.lower[k] < lp.upper[k])
                    .toArray();
        }

        @Nullable
        LinearCertificate solve() {
            int n = lp.columnCount;
            double[] side = new double[lp.rowCount];
            double offset = lp.labels.offset();
            for (int k = 0; k < lp.lower.length; k++) {
                if (lp.lower[k] < lp.upper[k]) continue;
                if (k >= n) {
                    side[k - n] += lp.lower[k];
                } else {
                    lp.columns.addTo(side, k, -lp.lower[k]);
                    offset += lp.cost[k] * lp.lower[k];
                }
            }
            Entries.Builder matrix = new Entries.Builder();
            for (int c = 0; c < free.length; c++) {
                if (free[c] >= n) {
                    matrix.add(free[c] - n, c, -1);
                    continue;
                }
                for (int e = lp.columns.start[free[c]]; e < lp.columns.start[free[c] + 1]; e++) {
                    matrix.add(lp.columns.index[e], c, lp.columns.value[e]);
                }
            }
            Box box = new Box(ofFree(lp.lower), ofFree(lp.upper));
            double[] cost = ofFree(Arrays.copyOf(lp.cost, lp.lower.length));
            Quadratic problem = new Quadratic(new Entries.Builder().build(), matrix.build(), cost, side, box, offset);
            return new PredictorCorrector(problem, run.budget()).solve(this);
        }

        private double[] ofFree(double[] values) {
            return Arrays.stream(free).mapToDouble(k -> values[k]).toArray();
        }

        @Override
        public void visit(double[] x, double objective, double violation, Supplier<String> detail) {
            double own = lp.labels.sense() * objective + 0.0;
            run.report("predictor-corrector", own, violation);
            if (!run.isTracing()) return;
            run.trace(String.format(
                    Locale.ROOT,
                    "%4d objective %.10g  violation %.2e  %s",
                    run.budget().iterations(),
                    own,
                    violation,
                    detail.get()));
        }

        /** Postsolve asks which bounds are tight: those that are nearer than their reduced cost is large. */
        @Override
        public @Nullable LinearCertificate certify(double[] x, double[] multipliers) {
            int n = lp.columnCount;
            double[] values = lp.lower.clone();
            for (int c = 0; c < free.length; c++) values[free[c]] = x[c];
            Solution solution = new Solution(n, lp.rowCount);
            System.arraycopy(values, 0, solution.point, 0, n);
            Arrays.setAll(solution.duals, i -> -multipliers[i]);
            Arrays.setAll(solution.reducedCosts, j -> lp.cost[j] - lp.columns.dot(j, solution.duals));
            for (int k = 0; k < values.length; k++) {
                double dual = k < n ? solution.reducedCosts[k] : solution.duals[k - n];
                if (dual >= values[k] - lp.lower[k]) {
                    solution.status[k] = Basis.Status.AT_LOWER;
                } else if (-dual >= lp.upper[k] - values[k]) {
                    solution.status[k] = Basis.Status.AT_UPPER;
                }
            }
            Solution whole = postsolve.apply(solution);
            LinearCertificate optimal = new LinearCertificate.Optimal(
                    RealVector.of(whole.point),
                    RealVector.of(Vectors.scaled(program.sense().sign(), whole.duals)));
            Check check = run.check(program, optimal);
            if (!check.passed() && run.isTracing()) run.trace("not yet: " + check);
            return check.passed() ? optimal : null;
        }
    }
}
