package dev.farkas.nonlinear.barrier;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.algebra.Entries;
import dev.farkas.nonlinear.algebra.Vectors;
import dev.farkas.nonlinear.derivative.Tape;
import dev.farkas.simplex.presolve.Removed;
import dev.farkas.solve.Budget;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * A quadratic program after the reductions that hold whatever the objective is, which are also those that take away an
 * interior. Fixed variables go; so do rows that cannot bind, rows of one variable, which become bounds, and rows that
 * force all their variables to a bound. A contradiction is left in, for the solve to run into.
 */
final class PresolvedQuadratic {
    private static final int MOST_PASSES = 20;

    /** A row that set the bounds of some of its entries' variables, from its lower side (1) or its upper side (-1). */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Bounding(int row, int side, int[] entries) {}

    private final Entries matrix;
    private final Entries hessian;
    private final double[] cost;
    private final double constant;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    /** Where each row starts among the entries. */
    private final int[] start;

    private final BitSet removed = new BitSet();
    private final Deque<Bounding> boundings = new ArrayDeque<>();
    private final int[] columns;
    private final int[] rows;

    /** Reads the coefficients off a tape that has its Hessian at the origin. */
    PresolvedQuadratic(Tape tape, boolean reduce, Budget budget) {
        NonlinearProgram program = tape.program;
        cost = tape.differentiate();
        constant = tape.objective();
        matrix = tape.jacobian;
        hessian = tape.hessian();
        lower = program.lower().toArray();
        upper = program.upper().toArray();
        int m = program.rowCount();
        rowLower = IntStream.range(0, m)
                .mapToDouble(i -> program.rowLower().get(i) - tape.row(i))
                .toArray();
        rowUpper = IntStream.range(0, m)
                .mapToDouble(i -> program.rowUpper().get(i) - tape.row(i))
                .toArray();
        start = new int[m + 1];
        for (int i : matrix.row) start[i + 1]++;
        for (int i = 0; i < m; i++) start[i + 1] += start[i];
        int before = -1;
        for (int pass = 0; reduce && pass < MOST_PASSES && removed.cardinality() > before; pass++) {
            before = removed.cardinality();
            budget.checkpoint(matrix.size());
            for (int i = 0; i < m; i++) {
                if (!removed.get(i) && absorb(i)) removed.set(i);
            }
        }
        columns =
                IntStream.range(0, cost.length).filter(j -> lower[j] < upper[j]).toArray();
        rows = IntStream.range(0, m).filter(i -> !removed.get(i)).toArray();
    }

    Removed removed() {
        return new Removed(removed.cardinality(), cost.length - columns.length);
    }

    /** Tells whether the bounds of the variables, perhaps after a change, say all that a row does. */
    private boolean absorb(int i) {
        double least = 0;
        double most = 0;
        double fixed = 0;
        IntStream.Builder open = IntStream.builder();
        for (int k = start[i]; k < start[i + 1]; k++) {
            int j = matrix.column[k];
            double a = matrix.value[k];
            if (a == 0) continue;
            least += a * (a > 0 ? lower : upper)[j];
            most += a * (a > 0 ? upper : lower)[j];
            if (lower[j] < upper[j]) {
                open.add(k);
            } else {
                fixed += a * lower[j];
            }
        }
        if (least >= rowLower[i] && most <= rowUpper[i]) return true;
        int[] entries = open.build().toArray();
        if (most == rowLower[i] || least == rowUpper[i]) {
            int side = most == rowLower[i] ? 1 : -1;
            for (int k : entries) {
                int j = matrix.column[k];
                lower[j] = side * matrix.value[k] > 0 ? upper[j] : lower[j];
                upper[j] = lower[j];
            }
            boundings.push(new Bounding(i, side, entries));
            return true;
        }
        if (entries.length != 1 || most < rowLower[i] || least > rowUpper[i]) return false;
        if (least < rowLower[i]) bound(new Bounding(i, 1, entries), rowLower[i] - fixed);
        if (most > rowUpper[i]) bound(new Bounding(i, -1, entries), rowUpper[i] - fixed);
        return true;
    }

    private void bound(Bounding single, double side) {
        int j = matrix.column[single.entries[0]];
        double a = matrix.value[single.entries[0]];
        double value = Math.max(lower[j], Math.min(side / a, upper[j]));
        (single.side * a > 0 ? lower : upper)[j] = value;
        boundings.push(single);
    }

    /** Returns what is left, with a slack variable for each inequality. */
    Quadratic reduced() {
        int[] columnOf = new int[cost.length];
        Arrays.fill(columnOf, -1);
        for (int c = 0; c < columns.length; c++) columnOf[columns[c]] = c;
        double[] base = point(new double[columns.length]);
        double[] gradient = gradient(base);
        double[] activity = new double[rowLower.length];
        matrix.addProduct(base, activity);

        int size = columns.length
                + (int) Arrays.stream(rows)
                        .filter(i -> rowLower[i] < rowUpper[i])
                        .count();
        double[] least = ofColumns(lower, size);
        double[] most = ofColumns(upper, size);
        double[] side = new double[rows.length];
        Entries.Builder equations = new Entries.Builder();
        int slack = columns.length;
        for (int r = 0; r < rows.length; r++) {
            int i = rows[r];
            for (int k = start[i]; k < start[i + 1]; k++) {
                if (columnOf[matrix.column[k]] >= 0) equations.add(r, columnOf[matrix.column[k]], matrix.value[k]);
            }
            side[r] = (rowLower[i] < rowUpper[i] ? 0 : rowLower[i]) - activity[i];
            if (rowLower[i] < rowUpper[i]) {
                least[slack] = rowLower[i];
                most[slack] = rowUpper[i];
                equations.add(r, slack++, -1);
            }
        }
        Entries.Builder curvature = new Entries.Builder();
        for (int k = 0; k < hessian.size(); k++) {
            int a = columnOf[hessian.row[k]];
            int b = columnOf[hessian.column[k]];
            if (a >= 0 && b >= 0) curvature.add(a, b, hessian.value[k]);
        }
        double offset = constant + (Vectors.dot(cost, base) + Vectors.dot(gradient, base)) / 2;
        return new Quadratic(
                curvature.build(), equations.build(), ofColumns(gradient, size), side, new Box(least, most), offset);
    }

    private double[] ofColumns(double[] values, int size) {
        return Arrays.copyOf(Arrays.stream(columns).mapToDouble(j -> values[j]).toArray(), size);
    }

    private double[] gradient(double[] point) {
        double[] gradient = cost.clone();
        hessian.addSymmetricProduct(point, gradient);
        return gradient;
    }

    /** Returns the program's own variables. */
    double[] point(double[] x) {
        double[] point = lower.clone();
        for (int c = 0; c < columns.length; c++) point[columns[c]] = x[c];
        return point;
    }

    /** Returns the duals of all rows. One that set bounds takes over the reduced costs that lean on those bounds. */
    double[] duals(double[] point, double[] multipliers) {
        double[] duals = new double[rowLower.length];
        for (int r = 0; r < rows.length; r++) duals[rows[r]] = -multipliers[r];
        double[] reducedCosts = gradient(point);
        matrix.addTransposedProduct(Vectors.scaled(-1, duals), reducedCosts);
        for (Bounding bounding : boundings) {
            double size = 0;
            for (int k : bounding.entries) {
                size = Math.max(size, bounding.side * reducedCosts[matrix.column[k]] / matrix.value[k]);
            }
            duals[bounding.row] += bounding.side * size;
            for (int k = start[bounding.row]; k < start[bounding.row + 1]; k++) {
                reducedCosts[matrix.column[k]] -= bounding.side * size * matrix.value[k];
            }
        }
        return duals;
    }
}
