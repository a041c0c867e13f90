package dev.farkas.simplex.engine;

import dev.farkas.simplex.oversight.Tally.Event;
import dev.farkas.simplex.part.WorkVector;
import java.util.SplittableRandom;

/**
 * Keeps the dual method's invariant, that no reduced cost has the wrong sign. Where one does, a variable with two
 * bounds is flipped to the other, and any other has its cost shifted.
 */
final class DualFeasibility {
    /** The size of a perturbation, in dual tolerances, for a cost of zero; it grows with the cost. */
    private static final double PERTURBATION = 5;

    double tolerance;
    private final RevisedTableau tableau;
    private final ReducedCosts reduced;
    private final Partition partition;
    private final Bounds bounds;
    private final SplittableRandom random;
    private final boolean shifting;
    private final WorkVector flipped;
    private double flipGain;

    DualFeasibility(RevisedTableau tableau, SplittableRandom random, boolean shifting) {
        this.tableau = tableau;
        this.random = random;
        this.shifting = shifting;
        reduced = tableau.reducedCosts;
        partition = tableau.partition;
        bounds = tableau.bounds;
        flipped = new WorkVector(tableau.form.rowCount);
    }

    /** Puts each nonbasic variable at the bound that its reduced cost asks for, where it has that bound. */
    void placeBySign() {
        for (int j = 0; j < reduced.value.length; j++) {
            if (partition.isBasic(j)) continue;
            double d = reduced.value[j];
            partition.place(j, Math.abs(d) > tolerance ? d < 0 : partition.direction[j] < 0);
        }
    }

    /** Tells whether the basis is dual feasible under the true bounds, after any flips. */
    boolean holdsForTrueBounds() {
        for (int j = 0; j < reduced.value.length; j++) {
            if (!bounds.trulyAllows(j, reduced.value[j], tolerance)) return false;
        }
        return true;
    }

    /** Mends every violation. The basic values then need recomputing. */
    void enforce(boolean mayShift) {
        for (int j = 0; j < reduced.value.length; j++) {
            if (!(reduced.violation(j) > tolerance)) continue;
            if (bounds.isBoxed(j)) {
                partition.flip(j);
            } else if (mayShift) {
                shiftInside(j);
            }
        }
    }

    /** Moves each nonbasic cost a little, at random, in the direction that makes its reduced cost more feasible. */
    void perturb() {
        for (int j = 0; j < reduced.value.length; j++) {
            double size = PERTURBATION * tolerance * (1 + Math.abs(reduced.trueCost[j])) * (1 + random.nextDouble());
            reduced.shift(j, partition.direction[j] * size);
        }
    }

    /**
     * Makes the dual step of the tableau's pivot, flipping the variables whose breakpoints it passes.
     *
     * @param backwards whether the entering reduced cost is slightly infeasible, so that the step must be zero
     * @return B⁻¹ times the change that the flips make to the rows
     */
    WorkVector step(boolean backwards) {
        int entering = tableau.entering();
        double[] d = reduced.value;
        if (backwards && shifting) {
            reduced.shift(entering, -d[entering]);
            tableau.tally.add(Event.SHIFTS);
        }
        double[] entries = tableau.pivotRow.values();
        double step = backwards ? 0 : d[entering] / entries[entering];
        flipped.clear();
        flipGain = 0;
        if (step != 0) {
            int[] listed = tableau.pivotRow.indices();
            double[] direction = partition.direction;
            double least = -tolerance;
            for (int k = 0, count = tableau.pivotRow.count(); k < count; k++) {
                int j = listed[k];
                d[j] -= step * entries[j];
                if (d[j] * direction[j] < least && j != entering) mend(j);
            }
        }
        d[entering] = 0;
        d[tableau.leaving()] = -step;
        if (flipped.count() > 0) tableau.inverse.solve(flipped);
        return flipped;
    }

    /** Returns what the flips of the last step have added to the objective, at the new reduced costs. */
    double flipGain() {
        return flipGain;
    }

    private void mend(int variable) {
        if (bounds.isBoxed(variable)) {
            double range = bounds.upper[variable] - bounds.lower[variable];
            tableau.addColumn(flipped, variable, partition.direction[variable] * range);
            flipGain += reduced.value[variable] * partition.direction[variable] * range;
            partition.flip(variable);
            tableau.tally.add(Event.BOUND_FLIPS);
        } else if (shifting) {
            shiftInside(variable);
        }
    }

    private void shiftInside(int variable) {
        double target = partition.direction[variable] * tolerance * (1 + random.nextDouble());
        reduced.shift(variable, target - reduced.value[variable]);
        tableau.tally.add(Event.SHIFTS);
    }
}
