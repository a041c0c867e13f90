package dev.farkas.simplex.grid;

import dev.farkas.number.Rational;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Budget;

/** A dense table of doubles or of rationals, with the one operation that a tableau needs: the Gauss–Jordan pivot. */
public abstract sealed class Grid permits DoubleGrid, RationalGrid {
    private static final long MOST_DOUBLES = 8_000_000;
    private static final long MOST_RATIONALS = 1_000_000;

    /** Returns a table of zeros. */
    public static Grid zeros(int rows, int columns, Precision precision) {
        requireFits(rows, columns, precision);
        return precision == Precision.EXACT ? new RationalGrid(rows, columns) : new DoubleGrid(rows, columns);
    }

    /** Tells whether a table of this size is allowed. */
    public static boolean fits(int rows, int columns, Precision precision) {
        return (long) rows * columns <= most(precision);
    }

    /** Refuses a table that is too large, with advice. */
    public static void requireFits(int rows, int columns, Precision precision) {
        if (fits(rows, columns, precision)) return;
        throw new UsageException("a dense tableau of this model has at least " + rows + " x " + columns
                + " entries, and the limit is " + most(precision) + (precision == Precision.EXACT ? " fractions" : "")
                + "; the algorithm revised takes the same pivot rules, and keeps the model sparse");
    }

    private static long most(Precision precision) {
        return precision == Precision.EXACT ? MOST_RATIONALS : MOST_DOUBLES;
    }

    public abstract boolean isExact();

    public abstract double get(int row, int column);

    /** Returns an entry exactly; for a double, its shortest decimal. */
    public abstract Rational exact(int row, int column);

    public abstract int signum(int row, int column);

    public abstract String text(int row, int column);

    public abstract void set(int row, int column, Rational value);

    /** Makes a column the unit vector of a row, by row operations. */
    public abstract void pivot(int row, int column, Budget budget);

    /** Rearranges the first rows, so that row i is the former row {@code source[i]}. */
    public abstract void reorder(int[] source);

    public abstract Grid copy();
}
