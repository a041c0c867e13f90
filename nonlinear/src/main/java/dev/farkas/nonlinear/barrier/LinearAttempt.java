package dev.farkas.nonlinear.barrier;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Solution;
import dev.farkas.solve.Run;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of Mehrotra's method on a linear program, written as equations. Its variables and row activities become
 * columns, but for those that are fixed.
 */
final class LinearAttempt implements PredictorCorrector.Client<LinearCertificate> {
    private final LinearProgram program;
    private final Lp lp;
    private final UnaryOperator<Solution> postsolve;
    private final Run run;
    private final int[] free;

    LinearAttempt(LinearProgram program, Lp lp, UnaryOperator<Solution> postsolve, Run run) {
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
        Quadratic problem = new Quadratic(Entries.none(), matrix.build(), cost, side, box, offset);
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
