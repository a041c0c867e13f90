package dev.farkas.experiments.generate;

import dev.farkas.experiments.random.Dice;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.util.Arrays;

/**
 * Programs that are built around their certificate. A point x ≥ 0 and duals y are drawn first; the sides and costs then
 * follow from complementary slackness, which makes x a minimum. One more row or column turns that into another verdict.
 */
final class Planted {
    private static final int LARGEST_VALUE = 20;

    private final BulkBuilder model;
    private final RandomMatrix matrix;
    private final Dice dice;
    private final long[] point;
    private final long[] duals;
    private final long[] costs;
    private final long optimum;

    private Planted(BulkBuilder model, RandomMatrix matrix, boolean degenerate, Dice dice) {
        this.model = model;
        this.matrix = matrix;
        this.dice = dice;
        matrix.addTo(model);
        point = new long[matrix.columnCount];
        duals = new long[matrix.rowCount];
        // Pairing along the diagonal gives as many positive variables as binding rows: a vertex, as a rule.
        for (int k = 0; k < Math.min(point.length, duals.length); k++) {
            if (!dice.oneIn(degenerate ? 8 : 2)) continue;
            point[k] = dice.between(1, LARGEST_VALUE);
            duals[k] = dice.nonZero(LARGEST_VALUE);
        }
        long[] activity = matrix.times(point);
        for (int i = 0; i < activity.length; i++) setSides(i, (double) activity[i], degenerate);
        costs = matrix.transposedTimes(duals);
        for (int j = 0; j < costs.length; j++) {
            if (point[j] == 0 && (!degenerate || dice.oneIn(3))) costs[j] += dice.between(1, LARGEST_VALUE);
            model.setCost(j, (double) costs[j]);
        }
        optimum = dot(costs, point);
    }

    private void setSides(int row, double activity, boolean degenerate) {
        boolean binding = duals[row] != 0;
        boolean equation = binding && dice.oneIn(4);
        boolean atLeast = binding ? duals[row] > 0 : dice.oneIn(2);
        int slack = binding || degenerate ? 0 : dice.between(1, LARGEST_VALUE);
        if (equation || atLeast) model.setRowLower(row, activity - slack);
        if (equation || !atLeast) model.setRowUpper(row, activity + slack);
    }

    static Instance optimal(BulkBuilder model, Sizes sizes, Dice dice) {
        return new Planted(model, new RandomMatrix(sizes, 0, 0, dice), false, dice).asItIs();
    }

    static Instance degenerate(BulkBuilder model, Sizes sizes, Dice dice) {
        return new Planted(model, new RandomMatrix(sizes, 0, 0, dice), true, dice).asItIs();
    }

    static Instance infeasible(BulkBuilder model, Sizes sizes, Dice dice) {
        return new Planted(model, new RandomMatrix(sizes, 1, 0, dice), false, dice).withContradiction();
    }

    static Instance unbounded(BulkBuilder model, Sizes sizes, Dice dice) {
        return new Planted(model, new RandomMatrix(sizes, 0, 1, dice), false, dice).withRay();
    }

    private Instance asItIs() {
        LinearCertificate proof = new LinearCertificate.Optimal(exact(point), exact(duals));
        return new Instance(model.build(), proof, Rational.of(optimum));
    }

    /** The rows imply (y A) x ≥ optimum. The new one has coefficients at least as large, and asks for less. */
    private Instance withContradiction() {
        int row = model.addRow("r" + (matrix.rowCount + 1));
        model.setRowUpper(row, (double) (optimum - margin()));
        long[] sum = matrix.transposedTimes(duals);
        for (int j = 0; j < sum.length; j++) model.addEntry(row, j, (double) (sum[j] + dice.between(0, 1)));
        LinearCertificate proof = new LinearCertificate.Infeasible(exact(append(duals, -1)));
        return new Instance(model.build(), proof, null);
    }

    /** The new column undoes what a step along x does to the rows, and gains more than that step costs. */
    private Instance withRay() {
        int column = model.addVariable("x" + (matrix.columnCount + 1));
        model.setCost(column, (double) (-optimum - margin()));
        long[] activity = matrix.times(point);
        for (int i = 0; i < activity.length; i++) model.addEntry(i, column, (double) -activity[i]);
        LinearCertificate proof = new LinearCertificate.Unbounded(exact(append(point, 0)), exact(append(point, 1)));
        return new Instance(model.build(), proof, null);
    }

    /** Grows with the program, so that the verdict stays clear of a solver's rounding. */
    private long margin() {
        return 1L + Math.min(matrix.rowCount, matrix.columnCount) / 10;
    }

    private static long dot(long[] first, long[] second) {
        long sum = 0;
        for (int k = 0; k < first.length; k++) sum += first[k] * second[k];
        return sum;
    }

    private static long[] append(long[] values, long last) {
        long[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = last;
        return longer;
    }

    private static RealVector exact(long[] values) {
        return RealVector.ofExact(Arrays.stream(values).mapToObj(Rational::of).toArray(Rational[]::new));
    }
}
