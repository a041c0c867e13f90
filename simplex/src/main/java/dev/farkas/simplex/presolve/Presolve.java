package dev.farkas.simplex.presolve;

import dev.farkas.simplex.form.Lp;
import dev.farkas.solve.Budget;

/** Applies the reductions in rounds, the cheap ones first, for as long as a round removes enough to pay. */
public final class Presolve {
    private static final int MOST_ROUNDS = 20;

    /** A round that removes less than this share of the rows and columns is the last. */
    private static final double WORTHWHILE = 0.01;

    private final WorkingLp lp;
    private final RowReductions rows;
    private final ColumnFixing fixing;
    private final SingletonColumns singletons;
    private final Substitutions substitutions;
    private final TightRows tightRows;

    private Presolve(WorkingLp lp) {
        this.lp = lp;
        fixing = new ColumnFixing(lp);
        rows = new RowReductions(lp, fixing);
        substitutions = new Substitutions(lp);
        singletons = new SingletonColumns(lp);
        tightRows = new TightRows(lp);
    }

    /** Reduces a program whose bounds do not cross. */
    public static Presolved reduce(Lp lp, Budget budget) {
        Presolve presolve = new Presolve(new WorkingLp(lp, budget));
        presolve.run();
        return presolve.lp.finish();
    }

    private void run() {
        followChanges();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int before = lp.removed();
            new DominatedColumns(lp, fixing, tightRows).apply();
            tightRows.apply();
            followChanges();
            substitutions.substituteImpliedFree();
            followChanges();
            if (round < 2) {
                new ParallelRows(lp).apply();
                new ParallelColumns(lp, fixing).apply();
                followChanges();
            }
            if (lp.removed() - before <= WORTHWHILE * (lp.rowCount + lp.columnCount - before)) break;
        }
    }

    /** Tries the reductions that look at one row or column on each that has changed, until none has. */
    private void followChanges() {
        lp.activities.startRound();
        while (lp.changedRows.size() + lp.changedColumns.size() > 0) {
            for (int left = lp.changedRows.size(); left > 0; left--) {
                int row = lp.changedRows.remove();
                if (lp.hasRow(row)) rows.reduce(row);
                if (lp.hasRow(row)) substitutions.substituteDoubleton(row);
                lp.budget.checkpoint(20);
            }
            for (int left = lp.changedColumns.size(); left > 0; left--) {
                int column = lp.changedColumns.remove();
                if (lp.hasColumn(column)) fixing.reduce(column);
                if (lp.hasColumn(column)) singletons.reduce(column);
                lp.budget.checkpoint(20);
            }
        }
    }
}
