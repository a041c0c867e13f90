package dev.farkas.simplex.engine;

import dev.farkas.simplex.part.SimplexView;
import dev.farkas.simplex.part.WorkVector;
import java.util.Arrays;

/** What the two methods' views share: the basis, and the list of candidates that have changed. */
abstract class TableauView implements SimplexView {
    final RevisedTableau tableau;

    /** The violation up to which a candidate is not eligible. */
    double tolerance;

    private final int candidates;
    private int[] changed;
    private int changedCount;

    TableauView(RevisedTableau tableau, int candidates) {
        this.tableau = tableau;
        this.candidates = candidates;
        changed = new int[candidates];
    }

    /** Tells whether pricing may choose a candidate, which must be in range. */
    abstract boolean isEligible(int candidate);

    final boolean isLegal(int choice) {
        return choice >= 0 && choice < candidates && isEligible(choice);
    }

    final boolean hasEligible() {
        for (int candidate = 0; candidate < candidates; candidate++) {
            if (isEligible(candidate)) return true;
        }
        return false;
    }

    final void forgetChanges() {
        changedCount = 0;
    }

    final void allChanged() {
        for (int k = 0; k < candidates; k++) changed[k] = k;
        changedCount = candidates;
    }

    final void noteChange(int candidate) {
        makeRoom(1);
        changed[changedCount++] = candidate;
    }

    final void noteChanges(WorkVector support) {
        makeRoom(support.count());
        System.arraycopy(support.indices(), 0, changed, changedCount, support.count());
        changedCount += support.count();
        if (changedCount > candidates) allChanged();
    }

    private void makeRoom(int more) {
        if (changedCount + more > changed.length) changed = Arrays.copyOf(changed, 2 * (changedCount + more));
    }

    @Override
    public final int rowCount() {
        return tableau.form.rowCount;
    }

    @Override
    public final int variableCount() {
        return tableau.form.variableCount;
    }

    @Override
    public final int basicVariable(int row) {
        return tableau.partition.basic[row];
    }

    @Override
    public final boolean isBasic(int variable) {
        return tableau.partition.isBasic(variable);
    }

    @Override
    public final boolean isSlackBasis() {
        return tableau.partition.isSlackBasis();
    }

    @Override
    public final int changedCount() {
        return changedCount;
    }

    @Override
    public final int changed(int k) {
        return changed[k];
    }
}
