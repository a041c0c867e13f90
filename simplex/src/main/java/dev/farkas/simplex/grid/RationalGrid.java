package dev.farkas.simplex.grid;

import dev.farkas.number.Rational;
import dev.farkas.solve.Budget;
import java.util.Arrays;

/** A grid of exact fractions. */
final class RationalGrid extends Grid {
    /** What one operation on fractions counts as, in units of work. */
    private static final int WORK = 50;

    private final Rational[][] cells;

    RationalGrid(int rows, int columns) {
        this(new Rational[rows][columns]);
        for (Rational[] row : cells) Arrays.fill(row, Rational.ZERO);
    }

    private RationalGrid(Rational[][] cells) {
        this.cells = cells;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    /** A size that would overflow or vanish when a pricing rule squares it is clamped, and keeps its sign. */
    @Override
    public double get(int row, int column) {
        Rational value = cells[row][column];
        return value.isZero() ? 0 : value.signum() * Math.max(1e-100, Math.min(1e100, Math.abs(value.doubleValue())));
    }

    @Override
    public Rational exact(int row, int column) {
        return cells[row][column];
    }

    @Override
    public int signum(int row, int column) {
        return cells[row][column].signum();
    }

    @Override
    public String text(int row, int column) {
        return cells[row][column].toString();
    }

    @Override
    public void set(int row, int column, Rational value) {
        cells[row][column] = value;
    }

    @Override
    public void pivot(int row, int column, Budget budget) {
        Rational[] source = cells[row];
        Rational pivot = source[column];
        for (int j = 0; j < source.length; j++) source[j] = source[j].divide(pivot);
        for (int i = 0; i < cells.length; i++) {
            Rational[] target = cells[i];
            Rational factor = target[column].negate();
            if (i == row || factor.isZero()) continue;
            for (int j = 0; j < source.length; j++) target[j] = target[j].add(factor.multiply(source[j]));
            budget.checkpoint((long) WORK * source.length);
        }
    }

    @Override
    public void reorder(int[] source) {
        Rational[][] former = cells.clone();
        for (int i = 0; i < source.length; i++) cells[i] = former[source[i]];
    }

    @Override
    public Grid copy() {
        return new RationalGrid(Arrays.stream(cells).map(Rational[]::clone).toArray(Rational[][]::new));
    }
}
