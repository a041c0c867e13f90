package dev.farkas.simplex.presolve;

import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.form.Solution;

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
            int rows = solution.point.length;
            Status side = solution.status[rows + kept];
            if (!sides.isAtNewEnd(side)) return;
            solution.duals[gone] = solution.duals[kept] / factor;
            solution.status[rows + gone] = Interval.mapped(side, factor);
            solution.duals[kept] = 0;
            solution.status[rows + kept] = Status.BASIC;
        }
    }
}
