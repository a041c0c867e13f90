package dev.farkas.simplex.presolve;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.Solution;
import dev.farkas.simplex.form.Statuses;

/** Merges a row that is a multiple of another into that one, which gets the tighter sides. */
final class ParallelRows {
    private final WorkingLp lp;

    ParallelRows(WorkingLp lp) {
        this.lp = lp;
    }

    void apply() {
        new ParallelLines(lp, true).find(this::merge, lp.budget);
    }

    private void merge(int kept, int gone, double factor) {
        Interval sides = Interval.narrow(
                lp.rowLower[kept], lp.rowUpper[kept], lp.rowLower[gone] / factor, lp.rowUpper[gone] / factor);
        if (sides == null) return;
        lp.undoSteps.add(new Merged(kept, gone, factor, sides));
        lp.setSides(kept, sides.lower(), sides.upper());
        lp.removeRow(gone);
    }

    /** The dual belongs to the row that the tight side came from. */
    private record Merged(int kept, int gone, double factor, Interval sides) implements Undo {
        @Override
        public void undo(Solution solution) {

            Status side = solution.status[solution.placeOfRow(kept)];
            if (!sides.isAtNewEnd(side)) return;
            solution.duals[gone] = solution.duals[kept] / factor;
            solution.status[solution.placeOfRow(gone)] = Statuses.mapped(side, factor);
            solution.duals[kept] = 0;
            solution.status[solution.placeOfRow(kept)] = Status.BASIC;
        }
    }
}
