package dev.farkas.integer.samples;

import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A tiny exact LP over free variables, solved by the criss-cross method with least indices. Each row gives a basic
 * variable in terms of the others, with its constant last. Variables 0 to n - 1 are the free ones; the rest are slacks.
 */
final class Dictionary {
    private final int width;
    private final Rational[] objective;
    private final List<Rational[]> rows = new ArrayList<>();
    private final List<Integer> basic = new ArrayList<>();
    private final int[] nonbasic;

    /** Starts a program that minimises these costs. */
    Dictionary(Rational[] costs) {
        width = costs.length;
        objective = withConstant(costs, Rational.ZERO);
        nonbasic = IntStream.range(0, width).toArray();
    }

    void requireNonNegative(Rational[] terms, Rational constant) {
        basic.add(width + rows.size());
        rows.add(withConstant(terms, constant));
    }

    /** Tells whether there is a feasible point. It is an {@link ArithmeticException} if there is no best one. */
    boolean solve() {
        for (int column = 0; column < width; column++) {
            int row = leastRow(column, 1);
            if (row < 0) row = leastRow(column, -1);
            if (row >= 0) pivot(row, column);
        }
        boolean ray = IntStream.range(0, width).anyMatch(k -> nonbasic[k] < width && !objective[k].isZero());
        while (true) {
            int row = leastRow(width, -1);
            int column = ray ? -1 : leastColumn(objective, -1);
            if (row < 0 && column < 0) {
                if (ray) throw new ArithmeticException("the program is unbounded");
                return true;
            }
            if (column < 0 || (row >= 0 && basic.get(row) < nonbasic[column])) {
                column = leastColumn(rows.get(row), 1);
                if (column < 0) return false;
            } else {
                row = leastRow(column, -1);
                ray = row < 0;
            }
            if (row >= 0) pivot(row, column);
        }
    }

    Rational value(int variable) {
        int row = basic.indexOf(variable);
        return row < 0 ? Rational.ZERO : rows.get(row)[width];
    }

    private int leastRow(int column, int sign) {
        int least = -1;
        for (int i = 0; i < rows.size(); i++) {
            if (basic.get(i) < width || rows.get(i)[column].signum() != sign) continue;
            if (least < 0 || basic.get(i) < basic.get(least)) least = i;
        }
        return least;
    }

    private int leastColumn(Rational[] row, int sign) {
        int least = -1;
        for (int k = 0; k < width; k++) {
            if (row[k].signum() == sign && (least < 0 || nonbasic[k] < nonbasic[least])) least = k;
        }
        return least;
    }

    private void pivot(int row, int column) {
        Rational[] solved = rows.get(row);
        Rational factor = Rational.ONE.divide(solved[column]);
        for (int k = 0; k <= width; k++) {
            solved[k] = k == column ? factor : solved[k].multiply(factor).negate();
        }
        substitute(objective, solved, column);
        for (int i = 0; i < rows.size(); i++) {
            if (i != row) substitute(rows.get(i), solved, column);
        }
        nonbasic[column] = basic.set(row, nonbasic[column]);
    }

    private void substitute(Rational[] target, Rational[] solved, int column) {
        Rational weight = target[column];
        if (weight.isZero()) return;
        target[column] = Rational.ZERO;
        for (int k = 0; k <= width; k++) target[k] = target[k].add(weight.multiply(solved[k]));
    }

    private Rational[] withConstant(Rational[] terms, Rational constant) {
        Rational[] row = Arrays.copyOf(terms, width + 1);
        row[width] = constant;
        return row;
    }
}
