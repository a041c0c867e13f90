package dev.farkas.integer.gomory;

import dev.farkas.integer.gomory.LexicographicSimplex.Outcome;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import org.jspecify.annotations.Nullable;

/**
 * A cutting-plane method that ends on every mixed program whose integer variables are bounded.
 *
 * <p>The integer variables lead the order, ahead of the objective. Gomory's argument then holds, so rounding cuts reach
 * the first assignment that is feasible, with its best continuous values. Its objective becomes a limit, an improvement
 * cut removes it, and the same goes on until no point is left. No cut has a continuous variable, so the numbers stay
 * short. The price is that no better bound is known until the end.
 */
final class Sweep {
    static final String NAME = "lexicographic sweep";

    private final CutLoop loop;
    private final Relaxation relaxation;
    private final Rational bound;
    private final Run run;
    private @Nullable RealVector incumbent;

    /** The bound is a value of the scaled objective that no point is below, so the relaxation has an optimum. */
    Sweep(LinearProgram program, Rational bound, Run run, Journal journal) {
        this.loop = new CutLoop(program, /* objectiveFirst= */ false, run, journal);
        this.relaxation = loop.relaxation;
        this.bound = bound;
        this.run = run;
    }

    private int objectivePlace() {
        return loop.simplex.goals().indexOf(new Goal(relaxation.objective, 1));
    }

    /** Returns the verdict or, at a limit, the best point. */
    LinearCertificate solve() {
        if (loop.start() == Outcome.INFEASIBLE) return new LinearCertificate.IntegerInfeasible();
        if (!loop.simplex.goals().subList(0, objectivePlace()).stream().allMatch(goal -> goal.form().integral)) {
            throw run.budget().stop("the cuts tail off, and a free integer variable has no bound; try branch-and-cut");
        }
        try {
            sweep();
        } catch (LimitException limit) {
            if (incumbent == null) throw limit;
            return new LinearCertificate.Feasible(incumbent);
        }
        if (incumbent == null) return new LinearCertificate.IntegerInfeasible();
        report(relaxation.objective.upper);
        return new LinearCertificate.IntegerOptimal(incumbent);
    }

    private void sweep() {
        Form objective = relaxation.objective;
        while (true) {
            while (!relaxation.isIntegerPoint()) {
                if (!loop.apply(loop.separator.roundingCut())) return;
                report(bound);
            }
            // A limit that is tight is never changed, so the tableau's columns stay true.
            if (!objective.value().equals(objective.upper)) {
                incumbent = relaxation.point();
                objective.upper = objective.value();
                report(bound);
            }
            if (objective.value().equals(bound) || !loop.apply(loop.separator.improvementCut(objectivePlace()))) return;
        }
    }

    private void report(@Nullable Rational proved) {
        run.reportSearch(NAME, 1, 0, shown(relaxation.objective.upper), shown(proved));
    }

    private double shown(@Nullable Rational value) {
        return value == null ? Double.NaN : relaxation.inUserTerms(value).doubleValue();
    }
}
