package dev.farkas.integer.oversight;

import dev.farkas.integer.model.Mip;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Model;
import dev.farkas.linear.KnownOptimum;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.SolveException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a {@link KnownOptimum} through a solve. No cut may remove it. Presolve may, if another optimum stays, and so
 * may the cutoff once an equal point is known. Such a loss is noted, and is blamed if the search ends with less.
 */
public final class OptimumWatch {
    private static final double TOLERANCE = 1e-5;

    private final double[] point;
    private final double objective;
    private boolean present;
    private String lostTo = "the search";

    private OptimumWatch(double[] point, double objective, boolean present) {
        this.point = point;
        this.objective = objective;
        this.present = present;
    }

    /** Returns a watch over nothing. */
    public static OptimumWatch none() {
        return new OptimumWatch(new double[0], Double.POSITIVE_INFINITY, false);
    }

    /** Watches a point of the user's program, which is not reduced yet. */
    public static OptimumWatch over(KnownOptimum known, Mip mip) {
        double[] point = known.point().toArray();
        if (point.length != mip.variableCount()) throw new UsageException("the known optimum has the wrong length");
        return new OptimumWatch(point, mip.objective(point), true);
    }

    /** Returns a watch for another thread, which goes on from here. */
    public OptimumWatch copy() {
        return new OptimumWatch(point, objective, present);
    }

    private double[] pointIn(Model model) {
        return IntStream.range(0, model.variableCount())
                .mapToDouble(j -> point[model.userIndex(j)])
                .toArray();
    }

    private static boolean violates(double[] x, Constraint row) {
        return row.violation(x) > TOLERANCE * Math.max(1, row.terms().norm());
    }

    /** Looks whether a step, which has left this model or found it infeasible, has kept the point. */
    public void afterReduction(@Nullable Mip mip, Object step) {
        if (!present) return;
        if (mip == null) {
            lose(step);
            return;
        }
        double[] x = pointIn(mip);
        withinBounds(mip, mip::lower, mip::upper, step);
        if (mip.rows().stream().anyMatch(row -> violates(x, row)) || isWorse(mip.objective(x))) lose(step);
    }

    /** Looks whether the point is still within the global bounds. */
    public void withinBounds(Model model, IntToDoubleFunction lower, IntToDoubleFunction upper, Object step) {
        for (int j = 0; present && j < model.variableCount(); j++) {
            double x = point[model.userIndex(j)];
            if (x < lower.applyAsDouble(j) - TOLERANCE || x > upper.applyAsDouble(j) + TOLERANCE) lose(step);
        }
    }

    private void lose(Object step) {
        if (present) lostTo = step.toString();
        present = false;
    }

    /** Fails the solve if a cut removes the point. */
    public void vetCut(Model model, Constraint cut, Supervised<?> generator) {
        if (!present || !violates(pointIn(model), cut)) return;
        String terms = IntStream.range(0, cut.terms().size())
                .mapToObj(
                        k -> cut.terms().value(k) + " " + model.name(cut.terms().index(k)))
                .collect(Collectors.joining(" + "));
        throw generator.blame("removed the known optimum with the cut " + terms + " <= " + cut.upper());
    }

    /** Fails the solve if the search has ended with a bound that the known optimum beats. */
    public void vetBound(double bound) {
        if (isWorse(bound)) throw new SolveException(lostTo + " removed the known optimum");
    }

    private boolean isWorse(double value) {
        return value > objective + TOLERANCE * Math.max(1, Math.abs(objective));
    }
}
