package dev.farkas.nonlinear.algebra;

import dev.farkas.solve.Budget;
import java.util.Arrays;

/**
 * The factors L D Lᵀ of a sparse symmetric matrix, which need not be definite, by the multifrontal method of Duff and
 * Reid. D has blocks of one and two rows, and a row with no stable pivot is delayed to the front above, so the signs in
 * D give the inertia.
 */
public final class SparseLdl {
    private static final int EQUILIBRATION_PASSES = 3;

    private final Entries matrix;
    private final Budget budget;
    private final AssemblyTree tree;
    private final Front[] fronts;
    private final double[] scale;
    private final double[] work;
    private final int[] placeOf;
    private final int[] places;
    private int negatives;
    private int zeros;

    /** Orders a matrix, in which each entry off the diagonal also stands for its mirror image. */
    public SparseLdl(int size, Entries matrix, Budget budget) {
        this.matrix = matrix;
        this.budget = budget;
        tree = new AssemblyTree(size, matrix, budget);
        fronts = new Front[tree.variables.length];
        scale = new double[size];
        work = new double[size];
        placeOf = new int[size];
        places = new int[size];
    }

    /** Factorises the values that the matrix has now. A pivot is at least the threshold's share of its column. */
    public void factorise(double threshold) {
        equilibrate();
        negatives = 0;
        zeros = 0;
        Front[] waiting = new Front[fronts.length];
        int top = 0;
        for (int f = 0; f < fronts.length; f++) {
            int bottom = top - tree.childCount[f];
            Front front = open(f, waiting, bottom, top);
            for (int k : tree.entries[f]) {
                int i = matrix.row[k];
                int j = matrix.column[k];
                front.add(placeOf[i], placeOf[j], matrix.value[k] * scale[i] * scale[j]);
            }
            while (top > bottom) front.absorb(waiting[--top], placeOf, places);
            front.eliminate(threshold, budget);
            negatives += front.negatives;
            zeros += front.zeros;
            fronts[f] = front;
            if (front.left > 0) waiting[top++] = front;
        }
    }

    /** Makes an empty front, with room for what its children have delayed. */
    private Front open(int f, Front[] waiting, int bottom, int top) {
        int planned = tree.variables[f].length;
        int size = planned;
        for (int c = bottom; c < top; c++) size += waiting[c].delayed();
        int[] variables = Arrays.copyOf(tree.variables[f], size);
        for (int c = bottom; c < top; c++) {
            Front child = waiting[c];
            size -= child.delayed();
            System.arraycopy(child.variables, child.left - child.delayed(), variables, size, child.delayed());
        }
        for (int i = 0; i < variables.length; i++) placeOf[variables[i]] = i;
        int border = planned - tree.ownCount[f];
        int dense = 0;
        while (dense < border && tree.isDense(variables[dense])) dense++;
        return new Front(variables, border, dense);
    }

    /** Ruiz's scaling, which brings the largest entry of each row towards 1. */
    private void equilibrate() {
        Arrays.fill(scale, 1);
        for (int pass = 0; pass < EQUILIBRATION_PASSES; pass++) {
            Arrays.fill(work, 0);
            for (int k = 0; k < matrix.size(); k++) {
                int i = matrix.row[k];
                int j = matrix.column[k];
                double size = Math.abs(matrix.value[k]) * scale[i] * scale[j];
                if (size > work[i]) work[i] = size;
                if (size > work[j]) work[j] = size;
            }
            for (int i = 0; i < scale.length; i++) {
                if (work[i] > 0) scale[i] /= Math.sqrt(work[i]);
            }
        }
        budget.checkpoint(matrix.size());
    }

    /** Returns when each row is eliminated if no pivot is delayed. */
    public int[] plannedPositions() {
        return tree.position.clone();
    }

    /** Returns the number of negative eigenvalues. */
    public int negatives() {
        return negatives;
    }

    /** Returns the number of pivots that were taken for zero. A solve leaves their unknowns at 0. */
    public int zeros() {
        return zeros;
    }

    /** Replaces a right-hand side by its solution. */
    public void solve(double[] x) {
        for (int i = 0; i < x.length; i++) x[i] *= scale[i];
        for (Front front : fronts) front.forward(x, work);
        for (int f = fronts.length - 1; f >= 0; f--) fronts[f].backward(x, work);
        for (int i = 0; i < x.length; i++) x[i] *= scale[i];
        budget.checkpoint(matrix.size());
    }
}
