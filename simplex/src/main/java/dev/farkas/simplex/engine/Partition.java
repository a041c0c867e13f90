package dev.farkas.simplex.engine;

import static dev.farkas.simplex.oversight.CycleWatch.key;

import java.util.Arrays;

/** Which variable is basic in each row, and at which bound every other variable sits. */
final class Partition {
    static final int NONBASIC = -1;

    /** The basic variable of each row. */
    final int[] basic;

    /** The row of each variable, or {@link #NONBASIC}. */
    final int[] rowOf;

    /** The way a variable can move: 1 at its lower bound, -1 at its upper, 0 if it is basic, fixed or free. */
    final double[] direction;

    private final Bounds bounds;
    private long version;
    private long hash;

    /** Starts with the slacks, which are the last variables. */
    Partition(int rowCount, Bounds bounds) {
        int variables = bounds.lower.length;
        this.bounds = bounds;
        basic = new int[rowCount];
        rowOf = new int[variables];
        direction = new double[variables];
        int[] slacks = new int[rowCount];
        Arrays.setAll(slacks, row -> variables - rowCount + row);
        setBasic(slacks);
    }

    /** Replaces the basis, and puts each other variable at the bound nearer to zero. */
    void setBasic(int[] variables) {
        Arrays.fill(rowOf, NONBASIC);
        Arrays.fill(direction, 0);
        for (int row = 0; row < basic.length; row++) {
            basic[row] = variables[row];
            rowOf[variables[row]] = row;
        }
        for (int j = 0; j < rowOf.length; j++) {
            if (!isBasic(j)) place(j, Math.abs(bounds.upper[j]) < Math.abs(bounds.lower[j]));
        }
        version++;
    }

    boolean isBasic(int variable) {
        return rowOf[variable] != NONBASIC;
    }

    /** Tells whether a variable is one that a pivot could bring in. */
    boolean canEnter(int variable) {
        return !isBasic(variable) && !bounds.isFixed(variable);
    }

    boolean isSlackBasis() {
        for (int variable : basic) {
            if (variable < rowOf.length - basic.length) return false;
        }
        return true;
    }

    /** Puts a nonbasic variable at the side that is wished for or, if that is infinite, at the other. */
    void place(int variable, boolean atUpper) {
        double way;
        if (bounds.isFixed(variable) || bounds.isFree(variable)) {
            way = 0;
        } else if (bounds.isBoxed(variable)) {
            way = atUpper ? -1 : 1;
        } else {
            way = bounds.lower[variable] == Double.NEGATIVE_INFINITY ? -1 : 1;
        }
        if ((way < 0) != (direction[variable] < 0)) hash ^= key(~variable);
        direction[variable] = way;
    }

    void flip(int variable) {
        place(variable, direction[variable] > 0);
    }

    double nonbasicValue(int variable) {
        if (direction[variable] < 0) return bounds.upper[variable];
        return bounds.lower[variable] == Double.NEGATIVE_INFINITY ? 0 : bounds.lower[variable];
    }

    void exchange(int row, int entering, boolean leavesAtUpper) {
        int leaving = basic[row];
        hash ^= key(entering) ^ key(leaving) ^ (direction[entering] < 0 ? key(~entering) : 0);
        basic[row] = entering;
        rowOf[entering] = row;
        direction[entering] = 0;
        rowOf[leaving] = NONBASIC;
        place(leaving, leavesAtUpper);
        version++;
    }

    /** Takes over the state of another partition of the same variables. */
    void copyFrom(Partition other) {
        System.arraycopy(other.basic, 0, basic, 0, basic.length);
        System.arraycopy(other.rowOf, 0, rowOf, 0, rowOf.length);
        System.arraycopy(other.direction, 0, direction, 0, direction.length);
        version++;
    }

    /** Returns a number that changes whenever the basis does. */
    long version() {
        return version;
    }

    /** Returns a hash that repeats when a run of pivots and flips comes back to where it was. */
    long hash() {
        return hash;
    }
}
