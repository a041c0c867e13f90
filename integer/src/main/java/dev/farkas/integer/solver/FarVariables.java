package dev.farkas.integer.solver;

import dev.farkas.integer.model.Mip;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.RowNames;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.simplex.solver.InnerSimplex;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks for what a search in doubles is blind to: a variable that eases a row, or the objective, through a tiny
 * coefficient, and that can go far enough for that to count. Its reduced cost is lost among the rounding errors.
 */
final class FarVariables {
    /** A coefficient is tiny below this share of the largest in its row, or of 1. */
    private static final double TINY = 1e-8;
    /** Beside that of another unbounded variable it is tiny sooner, since such ratios multiply from row to row. */
    private static final double TINY_AMONG_UNBOUNDED = 1e-4;

    private final LinearProgram program;
    private final Mip mip;
    private final BitSet suspects = new BitSet();
    /** The suspects that are below {@link #TINY}. It takes more of the others to count. */
    private final BitSet tiniest = new BitSet();

    FarVariables(LinearProgram program) {
        this.program = program;
        mip = Mip.of(program);
        mip.rows().forEach(this::noteSuspects);
        noteSuspects(mip.objectiveTerms().atMost(0));
    }

    private void noteSuspects(Constraint row) {
        Terms terms = row.terms();
        double tinyAlone = TINY * Math.max(1, terms.largest());
        double tiny = tinyAlone;
        for (int k = 0; k < terms.size(); k++) {
            if (canRise(terms.index(k)) || canFall(terms.index(k))) {
                tiny = Math.max(tiny, TINY_AMONG_UNBOUNDED * Math.abs(terms.value(k)));
            }
        }
        for (int k = 0; k < terms.size(); k++) {
            if (Math.abs(terms.value(k)) >= tiny) continue;
            int j = terms.index(k);
            boolean risingEases = Double.isFinite(terms.value(k) > 0 ? row.lower() : row.upper());
            boolean fallingEases = Double.isFinite(terms.value(k) > 0 ? row.upper() : row.lower());
            if ((risingEases && canRise(j)) || (fallingEases && canFall(j))) {
                suspects.set(j);
                if (Math.abs(terms.value(k)) < tinyAlone) tiniest.set(j);
            }
        }
    }

    private boolean canRise(int j) {
        return mip.upper(j) > Numbers.HUGE;
    }

    private boolean canFall(int j) {
        return mip.lower(j) < -Numbers.HUGE;
    }

    /**
     * Returns such a variable, if the relaxation lets one go far at no worse an objective than a point's. Two LPs push
     * them all outwards. Free ones go up in the first and down in the second, with random weights so that their moves
     * do not cancel.
     */
    OptionalInt find(@Nullable RealVector best, Run run) {
        if (suspects.isEmpty()) return OptionalInt.empty();
        BulkBuilder model = relaxationAsGoodAs(best).setSense(Sense.MAXIMIZE);
        boolean anyFree = suspects.stream().anyMatch(j -> canRise(j) && canFall(j));
        for (int way : anyFree ? new int[] {1, -1} : new int[] {1}) {
            SplittableRandom random = new SplittableRandom(run.configuration().seed());
            for (int j = 0; j < mip.variableCount(); j++) {
                int outwards = !canFall(j) ? 1 : canRise(j) ? way : -1;
                model.setCost(j, suspects.get(j) ? outwards * random.nextDouble(1, 2) : 0);
            }
            OptionalInt far = farthestIn(InnerSimplex.solve(model.build(), Precision.TOLERANCE, run), run);
            if (far.isPresent()) return far;
        }
        return OptionalInt.empty();
    }

    private BulkBuilder relaxationAsGoodAs(@Nullable RealVector best) {
        BulkBuilder model = program.relaxed().toBuilder();
        if (best == null) return model;
        Terms costs = mip.objectiveTerms();
        double value = costs.dot(best.toArray());
        double most = value + Numbers.FEASIBILITY * Math.max(1, Math.abs(value));
        int row = model.addRow(new RowNames(program).next(model), Double.NEGATIVE_INFINITY, most);
        for (int k = 0; k < costs.size(); k++) model.addEntry(row, costs.index(k), costs.value(k));
        return model;
    }

    private OptionalInt farthestIn(LinearCertificate found, Run run) {
        IntPredicate isFar;
        if (found instanceof LinearCertificate.Optimal optimal) {
            isFar = j -> Math.abs(optimal.point().get(j)) > (tiniest.get(j) ? Numbers.FAR : Numbers.HUGE);
        } else if (found instanceof LinearCertificate.Unbounded unbounded) {
            isFar = j -> unbounded.ray().get(j) != 0;
        } else if (found.claim() == Status.INFEASIBLE) {
            isFar = j -> false;
        } else {
            throw new LimitException(run.budget().stopCause().orElse("a relaxation was not solved"));
        }
        return suspects.stream().filter(isFar).findFirst();
    }
}
