package dev.farkas.simplex.grid;

import dev.farkas.number.Rational;
import dev.farkas.simplex.oversight.StepText;
import dev.farkas.solve.Budget;
import java.util.Arrays;

/** A grid of doubles. A difference that cancels to within rounding becomes zero, so that most true zeros stay so. */
final class DoubleGrid extends Grid {
    private static final double CANCELLED = 1e-13;

    private final double[][] cells;

    DoubleGrid(int rows, int columns) {
        this(new double[rows][columns]);
    }

    private DoubleGrid(double[][] cells) {
        this.cells = cells;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public double get(int row, int column) {
        return cells[row][column];
    }

    @Override
    public Rational exact(int row, int column) {
        return Rational.ofDecimal(cells[row][column]);
    }

    @Override
    public int signum(int row, int column) {
        return (int) Math.signum(cells[row][column]);
    }

    @Override
    public String text(int row, int column) {
        return StepText.number(cells[row][column]);
    }

    @Override
    public void set(int row, int column, Rational value) {
        cells[row][column] = value.doubleValue();
    }

    @Override
    public void pivot(int row, int column, Budget budget) {
        double[] source = cells[row];
        double pivot = source[column];
        int[] nonZeros = new int[source.length];
        int count = 0;
        for (int j = 0; j < source.length; j++) {
            if (source[j] == 0) continue;
            source[j] /= pivot;
            nonZeros[count++] = j;
        }
        long work = source.length + 4L * cells.length;
        for (int i = 0; i < cells.length; i++) {
            double[] target = cells[i];
            double factor = target[column];
            if (i == row || factor == 0) continue;
            for (int k = 0; k < count; k++) {
                int j = nonZeros[k];
                double difference = target[j] - factor * source[j];
                target[j] = Math.abs(difference) <= CANCELLED * Math.abs(target[j]) ? 0 : difference;
            }
            work += 2L * count;
        }
        budget.checkpoint(work);
    }

    @Override
    public void reorder(int[] source) {
        double[][] former = cells.clone();
        for (int i = 0; i < source.length; i++) cells[i] = former[source[i]];
    }

    @Override
    public Grid copy() {
        return new DoubleGrid(Arrays.stream(cells).map(double[]::clone).toArray(double[][]::new));
    }
}
