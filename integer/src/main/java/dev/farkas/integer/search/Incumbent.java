package dev.farkas.integer.search;

import dev.farkas.integer.model.Mip;
import dev.farkas.integer.part.Constraint;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.solver.InnerSimplex;
import dev.farkas.solve.Run;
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
        double[] x = candidate.clone();
        for (int j = 0; j < x.length; j++) {
            double value = whole.isInteger(j) ? Math.rint(x[j]) : x[j];
            x[j] = Math.max(whole.lower(j), Math.min(value, whole.upper(j))) + 0.0;
        }
        if (!isBetter(whole.objective(x))) return false;
        run.budget().charge(10L * (whole.entryCount() + x.length));
        RealVector passed = check(x);
        if (passed == null && mend) passed = completion(x);
        if (passed == null || !isBetter(whole.objective(passed.toArray()))) return false;
        violated = lazy.violatedBy(passed);
        if (!violated.isEmpty()) return false;
        adopt(new Best(passed, whole.objective(passed.toArray())));
        return true;
    }

    private boolean isBetter(double value) {
        return value < objective - (checked == null ? 0 : 1e-12 * Math.abs(objective));
    }

    /** An exact solve needs exact values for the continuous variables, and these come from an exact LP. */
    private @Nullable RealVector check(double[] x) {
        RealVector vector = RealVector.of(x);
        if (!passes(vector, Precision.TOLERANCE)) return null;
        if (run.precision() == Precision.TOLERANCE) return vector;
        return program.integerCount() == x.length && passes(vector, Precision.EXACT) ? vector : completion(x);
    }

    private boolean passes(RealVector x, Precision precision) {
        return program.check(new LinearCertificate.Feasible(x), precision).passed();
    }

    /** Returns the best point with the same integer values, if there is one. */
    private @Nullable RealVector completion(double[] x) {
        if (program.integerCount() == x.length || !Arrays.stream(x).allMatch(Double::isFinite)) return null;
        BulkBuilder fixed = program.relaxed().toBuilder();
        for (int j = 0; j < x.length; j++) {
            if (program.isInteger(j)) fixed.setLower(j, x[j]).setUpper(j, x[j]);
        }
        run.count("completed_points", 1);
        LinearCertificate found = InnerSimplex.solve(fixed.build(), run.precision(), run);
        return found instanceof LinearCertificate.Optimal best && passes(best.point(), run.precision())
                ? best.point()
                : null;
    }
}
