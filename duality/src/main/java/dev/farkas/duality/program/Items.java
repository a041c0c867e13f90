package dev.farkas.duality.program;

import dev.farkas.duality.Bound;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.SparseMatrix;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A program's variables and rows as one list of bounded items, the variables first. A row's value is its activity. A
 * side is -1 for the lower bound and 1 for the upper, and null is an infinite bound.
 */
public final class Items {
    private final LinearProgram program;

    public Items(LinearProgram program) {
        this.program = program;
    }

    public int count() {
        return program.variableCount() + program.rowCount();
    }

    public boolean isRow(int item) {
        return item >= program.variableCount();
    }

    /** Returns an item's place among the variables, or among the rows. */
    public int index(int item) {
        return isRow(item) ? item - program.variableCount() : item;
    }

    public String name(int item) {
        return (isRow(item) ? program.rowNames() : program.variableNames()).get(index(item));
    }

    public @Nullable Rational bound(int item, int side) {
        RealVector bounds = isRow(item)
                ? (side < 0 ? program.rowLower() : program.rowUpper())
                : (side < 0 ? program.lower() : program.upper());
        return bounds.isFinite(index(item)) ? bounds.exact(index(item)) : null;
    }

    /** Returns a side as users see it; side 0 stands for both. */
    public Bound describe(int item, int side) {
        return new Bound(
                isRow(item),
                index(item),
                name(item),
                side == 0 ? Bound.Side.BOTH : side < 0 ? Bound.Side.LOWER : Bound.Side.UPPER);
    }

    public boolean isFixed(int item) {
        Rational lower = bound(item, -1);
        return lower != null && lower.equals(bound(item, 1));
    }

    /** Sets an item's bound in a builder that has the same variables and rows. */
    public void setBound(BulkBuilder model, int item, int side, @Nullable Rational value) {
        setBound(model, isRow(item), index(item), side, value);
    }

    public static void setBound(BulkBuilder model, boolean ofRow, int index, int side, @Nullable Rational value) {
        if (value == null) {
            openSide(model, ofRow, index, side);
        } else if (ofRow) {
            if (side < 0) model.setRowLower(index, value);
            if (side > 0) model.setRowUpper(index, value);
        } else {
            if (side < 0) model.setLower(index, value);
            if (side > 0) model.setUpper(index, value);
        }
    }

    private static void openSide(BulkBuilder model, boolean ofRow, int index, int side) {
        if (ofRow) {
            if (side < 0) model.setRowLower(index, Double.NEGATIVE_INFINITY);
            if (side > 0) model.setRowUpper(index, Double.POSITIVE_INFINITY);
        } else {
            if (side < 0) model.setLower(index, Double.NEGATIVE_INFINITY);
            if (side > 0) model.setUpper(index, Double.POSITIVE_INFINITY);
        }
    }

    /** Returns the exact value of every item at a point. */
    public Rational[] values(RealVector point) {
        Rational[] values = new Rational[count()];
        Arrays.fill(values, Rational.ZERO);
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            values[j] = point.exact(j);
            for (int k = matrix.start(j); k < matrix.end(j) && !values[j].isZero(); k++) {
                int item = program.variableCount() + matrix.row(k);
                values[item] = values[item].add(matrix.values().exact(k).multiply(values[j]));
            }
        }
        return values;
    }

    /** Returns the sum of the sizes of the terms in each item's value at a point. */
    public double[] sizes(RealVector point) {
        double[] sizes = new double[count()];
        SparseMatrix matrix = program.matrix();
        for (int j = 0; j < program.variableCount(); j++) {
            sizes[j] = Math.abs(point.get(j));
            for (int k = matrix.start(j); k < matrix.end(j); k++) {
                sizes[program.variableCount() + matrix.row(k)] +=
                        Math.abs(matrix.values().get(k)) * sizes[j];
            }
        }
        return sizes;
    }

    /** Returns a vector of fractions or, unless it is to be exact, of the nearest doubles. */
    public static RealVector vector(Rational[] values, boolean exact) {
        RealVector fractions = RealVector.ofExact(values);
        return exact ? fractions : RealVector.of(fractions.toArray());
    }
}
