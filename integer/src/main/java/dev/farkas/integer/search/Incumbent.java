package dev.farkas.integer.search;

import dev.farkas.integer.model.Mip;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best point of the user's own program, which every search on one thread shares. A point counts only once the
 * program's checker and the lazy constraints have passed it.
 */
final class Incumbent {
    /** A point that has passed, as one thread hands it to another. */
    record Best(@Nullable RealVector point, double objective) {}

    private final LinearProgram program;
    private final Mip whole;
    private final Run run;
    private final LazyCheck lazy;
    private double[] point = new double[0];
    private @Nullable RealVector checked;
    private double objective = Double.POSITIVE_INFINITY;
    private long improvements;
    private List<Constraint> violated = List.of();

    Incumbent(LinearProgram program, Mip whole, Run run) {
        this.program = program;
        this.whole = whole;
        this.run = run;
        lazy = new LazyCheck(program, run);
    }

    /** Returns an incumbent for another thread, which starts with the same point. */
    Incumbent copyFor(Run fork) {
        Incumbent copy = new Incumbent(program, whole, fork);
        copy.adopt(best());
        return copy;
    }

    Best best() {
        return new Best(checked, objective);
    }

    /** Takes a point that has passed, here or on another thread, if it is better. */
    void adopt(Best found) {
        if (found.point == null || !(found.objective < objective)) return;
        checked = found.point;
        point = checked.toArray();
        objective = found.objective;
        improvements++;
    }

    boolean hasLazyConstraints() {
        return lazy.isNeeded();
    }

    /** Returns the minimised objective, or infinity. */
    double objective() {
        return objective;
    }

    double value(int userVariable) {
        return checked == null ? Double.NaN : point[userVariable];
    }

    Optional<RealVector> point() {
        return Optional.ofNullable(checked);
    }

    long improvements() {
        return improvements;
    }

    /** Returns the lazy constraints that the last offer violated. */
    List<Constraint> violated() {
        return violated;
    }

    /**
     * Takes a point, after rounding its integer values, if it is feasible and better.
     *
     * @param mend whether to solve for the continuous variables anew if the point fails the check
     */
    boolean offer(double[] candidate, boolean mend) {
        violated = List.of();
        double[] x = rounded(candidate);
        if (!isBetter(whole.objective(x))) return false;
        run.budget().charge(10L * (whole.entryCount() + x.length));
        RealVector vector = RealVector.of(x);
        boolean feasible = meetsRows(x) && passes(vector, Precision.TOLERANCE);
        // An exact solve needs exact values for the continuous variables, and these come from an exact LP.
        boolean exact = run.precision() == Precision.EXACT;
        if (hasContinuous() && (feasible ? exact : mend)) {
            long before = improvements;
            complete(x);
            return improvements > before;
        }
        if (!feasible || (exact && !passes(vector, Precision.EXACT))) return false;
        violated = lazy.violatedBy(vector);
        if (violated.isEmpty()) adopt(new Best(vector, whole.objective(x)));
        return violated.isEmpty();
    }

    /**
     * Takes the best point with the integer values of a candidate, if there is one and it is better.
     *
     * @throws SolveException if that cannot be decided
     */
    void settle(double[] candidate) {
        if (!hasContinuous()) {
            offer(candidate, false);
        } else if (!complete(rounded(candidate))) {
            throw new SolveException("rounding leaves open what is best for one assignment of the integer variables");
        }
    }

    private boolean hasContinuous() {
        return program.integerCount() < program.variableCount();
    }

    private double[] rounded(double[] candidate) {
        double[] x = candidate.clone();
        for (int j = 0; j < x.length; j++) {
            double value = whole.isInteger(j) ? Math.rint(x[j]) : x[j];
            x[j] = Math.max(whole.lower(j), Math.min(value, whole.upper(j))) + 0.0;
        }
        return x;
    }

    private boolean isBetter(double value) {
        return value < objective - (checked == null ? 0 : 1e-13 * Math.abs(objective));
    }

    /** This is stricter than the checker, which lets a row with a big-M of 1e9 be off by a whole unit. */
    private boolean meetsRows(double[] x) {
        for (int i = 0; i < whole.rowCount(); i++) {
            double excess = whole.row(i).violation(x) - Numbers.FEASIBILITY;
            if (excess <= 0) continue;
            Terms terms = whole.row(i).terms();
            double size = 0;
            for (int k = 0; k < terms.size(); k++) size += Math.abs(terms.value(k) * x[terms.index(k)]);
            if (!(excess <= 10 * Numbers.LAST_DIGITS * size)) return false;
        }
        return true;
    }

    private boolean passes(RealVector x, Precision precision) {
        return program.check(new LinearCertificate.Feasible(x), precision).passed();
    }

    /**
     * Solves for the continuous variables with the integer ones as in a point, and again while lazy constraints refuse
     * the result. Returns whether it is then certain that no point with those integer values beats the incumbent.
     */
    private boolean complete(double[] x) {
        if (!Arrays.stream(x).allMatch(Double::isFinite)) return false;
        Completion completion = new Completion(program, x);
        List<Constraint> refusals = new ArrayList<>();
        violated = refusals;
        for (double[] last = {}; ; ) {
            LinearCertificate found = completion.solve(run);
            if (!(found instanceof LinearCertificate.Optimal best)) return found.claim() == Status.INFEASIBLE;
            double[] values = best.point().toArray();
            if (!isBetter(whole.objective(values))) return true;
            if (Arrays.equals(values, last) || !passes(best.point(), run.precision())) return false;
            List<Constraint> refused = lazy.violatedBy(best.point());
            if (refused.isEmpty()) {
                adopt(new Best(best.point(), whole.objective(values)));
                return true;
            }
            refused.forEach(completion::add);
            refusals.addAll(refused);
            last = values;
        }
    }
}
