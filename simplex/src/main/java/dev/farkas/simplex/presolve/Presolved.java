package dev.farkas.simplex.presolve;

import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Solution;
import java.util.List;

/** A reduced program, and the way back from its solutions. */
public final class Presolved {
    private final Lp original;
    private final Lp reduced;

    /** The original index of each variable and row that is left. */
    private final int[] kept;

    private final List<Undo> steps;

    Presolved(Lp original, Lp reduced, int[] kept, List<Undo> steps) {
        this.original = original;
        this.reduced = reduced;
        this.kept = kept;
        this.steps = steps;
    }

    public Lp reduced() {
        return reduced;
    }

    public Removed removed() {
        return new Removed(original.rowCount - reduced.rowCount, original.columnCount - reduced.columnCount);
    }

    /** Returns the point, duals and basis of the original program that belong to a solution of the reduced one. */
    public Solution postsolve(Solution small) {
        Solution full = new Solution(original.columnCount, original.rowCount);
        for (int k = 0; k < kept.length; k++) {
            full.status[kept[k]] = small.status[k];
            if (k < reduced.columnCount) {
                full.point[kept[k]] = small.point[k];
                full.reducedCosts[kept[k]] = small.reducedCosts[k];
            } else {
                full.duals[kept[k] - original.columnCount] = small.duals[k - reduced.columnCount];
            }
        }
        for (int k = steps.size() - 1; k >= 0; k--) steps.get(k).undo(full);
        return full;
    }
}
