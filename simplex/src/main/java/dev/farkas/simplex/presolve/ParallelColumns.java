package dev.farkas.simplex.presolve;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.RoundOff;
import dev.farkas.simplex.form.Solution;
import dev.farkas.simplex.form.Statuses;

/**
 * Handles a column that is a multiple of another. If the costs are in the same proportion, the two variables become
 * one. If not, and the cheaper one can take over without limit, the dearer one is fixed at a bound.
 */
final class ParallelColumns {
    private final WorkingLp lp;
    private final ColumnFixing fixing;

    ParallelColumns(WorkingLp lp, ColumnFixing fixing) {
        this.lp = lp;
        this.fixing = fixing;
    }

    void apply() {
        new ParallelLines(lp, false).find(this::reduce, lp.budget);
    }

    private void reduce(int first, int second, double factor) {
        // The reduced costs always satisfy d[second] = factor * d[first] + excess.
        double excess = lp.cost[second] - factor * lp.cost[first];
        if (Math.abs(excess) <= RoundOff.SHARE * Math.abs(lp.cost[second])) {
            merge(first, second, factor);
        } else if (!fixIfDominated(second, first, factor, excess)) {
            fixIfDominated(first, second, 1 / factor, -excess / factor);
        }
    }

    /** An infinite bound of the other variable gives its reduced cost a sign, which may agree with the excess. */
    private boolean fixIfDominated(int column, int other, double factor, double excess) {
        boolean otherTakesOver = Double.isInfinite((excess * factor > 0 ? lp.upper : lp.lower)[other]);
        if (!otherTakesOver || Double.isInfinite((excess > 0 ? lp.lower : lp.upper)[column])) return false;
        fixing.fix(column, excess < 0);
        return true;
    }

    /**
     * The kept variable now stands for {@code kept + factor * gone - origin}. A free variable is zero when nonbasic, so
     * if the sum is free its origin is put where both parts are nonbasic too.
     */
    private void merge(int kept, int gone, double factor) {
        ColumnBounds keptBounds = ColumnBounds.of(lp, kept);
        ColumnBounds goneBounds = ColumnBounds.of(lp, gone);
        double lower = keptBounds.lower() + factor * (factor > 0 ? goneBounds.lower() : goneBounds.upper());
        double upper = keptBounds.upper() + factor * (factor > 0 ? goneBounds.upper() : goneBounds.lower());
        double origin = Double.isFinite(lower) || Double.isFinite(upper)
                ? 0
                : keptBounds.valueAt(keptBounds.anyBound()) + factor * goneBounds.valueAt(goneBounds.anyBound());
        lp.undoSteps.add(new Merged(keptBounds, goneBounds, factor, origin));
        lp.setBounds(kept, lower, upper);
        lp.removeColumn(gone, origin / factor);
    }

    private record Merged(ColumnBounds kept, ColumnBounds gone, double factor, double origin) implements Undo {
        @Override
        public void undo(Solution solution) {
            Status status = solution.status[kept.column()];
            double total = solution.point[kept.column()] + origin;
            solution.reducedCosts[gone.column()] = factor * solution.reducedCosts[kept.column()];
            if (status == Status.AT_LOWER || status == Status.AT_UPPER) {
                kept.place(solution, status);
                gone.place(solution, Statuses.mapped(status, factor));
                return;
            }
            // One of the two rests at a bound, and the other makes up the total.
            double rest = total - factor * gone.place(solution, gone.anyBound());
            solution.point[kept.column()] = rest;
            if (status == Status.FREE) {
                kept.place(solution, kept.anyBound());
            } else if (rest < kept.lower() || rest > kept.upper()) {
                double bound = kept.place(solution, rest < kept.lower() ? Status.AT_LOWER : Status.AT_UPPER);
                solution.point[gone.column()] = (total - bound) / factor;
                solution.status[gone.column()] = Status.BASIC;
            }
        }
    }
}
