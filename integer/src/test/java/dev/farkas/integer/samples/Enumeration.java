package dev.farkas.integer.samples;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves a small integer program exactly, with no code of any solver: it tries every value of the integer variables,
 * which need both bounds, and leaves the continuous ones to a {@link Dictionary}.
 */
public final class Enumeration {
    /** A feasible point with its objective, constant included. */
    public record Point(RealVector values, Rational objective) {}

    private final LinearProgram program;
    private final Rational[][] rows;
    private final int[] integers;
    private final int[] continuous;
    private final List<Point> feasible = new ArrayList<>();

    /** The least and most that the variables from each depth on can add to each row; null if there is no limit. */
    private final Rational[][] least;

    private final Rational[][] most;

    private Enumeration(LinearProgram program) {
        this.program = program;
        int count = program.variableCount();
        rows = new Rational[program.rowCount()][count];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < count; j++) rows[i][j] = program.entry(i, j);
        }
        integers = IntStream.range(0, count).filter(program::isInteger).toArray();
        continuous =
                IntStream.range(0, count).filter(j -> !program.isInteger(j)).toArray();
        least = reach(-1);
        most = reach(1);
        visit(0, zeros(count), zeros(rows.length));
    }

    /** Enumerates a program. It is an {@link ArithmeticException} if the program is unbounded. */
    public static Enumeration of(LinearProgram program) {
        return new Enumeration(program);
    }

    /** Returns a point for each feasible assignment of the integer variables, with the best continuous values. */
    public List<Point> feasible() {
        return List.copyOf(feasible);
    }

    /** Returns the first of the best points, or nothing if the program is infeasible. */
    public Optional<Point> optimum() {
        Comparator<Point> rising = Comparator.comparing(Point::objective);
        return feasible.stream().min(program.sense().sign() > 0 ? rising : rising.reversed());
    }

    /**
     * Returns the least value of {@code coefficients · x} over all feasible points, whatever their continuous values,
     * or nothing if there is no point. A cut {@code coefficients · x ≥ b} is valid if that is at least b.
     */
    public Optional<Rational> minimum(RealVector coefficients) {
        return feasible.stream()
                .map(point -> {
                    Rational[] values = zeros(program.variableCount());
                    for (int j : integers) values[j] = point.values.exact(j);
                    complete(values, coefficients, 1);
                    return dot(coefficients, values);
                })
                .min(Comparator.naturalOrder());
    }

    private Rational[][] reach(int side) {
        Rational[][] reach = new Rational[integers.length + 1][];
        Rational[] sum = zeros(rows.length);
        for (int j : continuous) sum = widened(sum, j, side);
        reach[integers.length] = sum;
        for (int k = integers.length - 1; k >= 0; k--) reach[k] = widened(reach[k + 1], integers[k], side);
        return reach;
    }

    private Rational[] widened(Rational[] sum, int j, int side) {
        Rational[] next = sum.clone();
        for (int i = 0; i < rows.length; i++) {
            if (next[i] == null || rows[i][j].isZero()) continue;
            RealVector bounds = rows[i][j].signum() == side ? program.upper() : program.lower();
            next[i] = bounds.isFinite(j) ? next[i].add(rows[i][j].multiply(bounds.exact(j))) : null;
        }
        return next;
    }

    private void visit(int depth, Rational[] values, Rational[] activities) {
        for (int i = 0; i < rows.length; i++) {
            if (misses(activities[i], least[depth][i], program.rowUpper(), i, 1)) return;
            if (misses(activities[i], most[depth][i], program.rowLower(), i, -1)) return;
        }
        if (depth == integers.length) {
            Rational[] point = values.clone();
            if (!complete(point, program.costs(), program.sense().sign())) return;
            Rational objective = dot(program.costs(), point).add(program.constant());
            feasible.add(new Point(RealVector.ofExact(point), objective));
            return;
        }
        int j = integers[depth];
        long last = rounded(program.upper().exact(j), RoundingMode.FLOOR);
        for (long value = rounded(program.lower().exact(j), RoundingMode.CEILING); value <= last; value++) {
            values[j] = Rational.of(value);
            Rational[] next = new Rational[rows.length];
            Arrays.setAll(next, i -> activities[i].add(rows[i][j].multiply(values[j])));
            visit(depth + 1, values, next);
        }
    }

    private static boolean misses(Rational activity, Rational rest, RealVector sides, int row, int side) {
        return rest != null && sides.isFinite(row) && side * activity.add(rest).compareTo(sides.exact(row)) > 0;
    }

    /** Fills in the continuous values, zero so far, that minimise {@code sign * costs}; false if there are none. */
    private boolean complete(Rational[] values, RealVector costs, int sign) {
        if (continuous.length == 0) return true;
        Dictionary lp = new Dictionary(Arrays.stream(continuous)
                .mapToObj(j -> costs.exact(j).multiply(Rational.of(sign)))
                .toArray(Rational[]::new));
        for (int k = 0; k < continuous.length; k++) {
            Rational[] unit = zeros(continuous.length);
            unit[k] = Rational.ONE;
            require(lp, unit, Rational.ZERO, program.lower(), program.upper(), continuous[k]);
        }
        for (int i = 0; i < rows.length; i++) {
            Rational[] row = rows[i];
            Rational fixed = Rational.ZERO;
            for (int j : integers) fixed = fixed.add(row[j].multiply(values[j]));
            Rational[] rest = Arrays.stream(continuous).mapToObj(j -> row[j]).toArray(Rational[]::new);
            require(lp, rest, fixed, program.rowLower(), program.rowUpper(), i);
        }
        if (!lp.solve()) return false;
        for (int k = 0; k < continuous.length; k++) values[continuous[k]] = lp.value(k);
        return true;
    }

    private static void require(
            Dictionary lp, Rational[] terms, Rational fixed, RealVector lower, RealVector upper, int index) {
        if (lower.isFinite(index)) lp.requireNonNegative(terms, fixed.subtract(lower.exact(index)));
        if (upper.isFinite(index)) {
            Rational[] negated = Arrays.stream(terms).map(Rational::negate).toArray(Rational[]::new);
            lp.requireNonNegative(negated, upper.exact(index).subtract(fixed));
        }
    }

    private static Rational dot(RealVector coefficients, Rational[] values) {
        Rational sum = Rational.ZERO;
        for (int j = 0; j < values.length; j++) {
            sum = sum.add(coefficients.exact(j).multiply(values[j]));
        }
        return sum;
    }

    private static long rounded(Rational value, RoundingMode mode) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), 0, mode)
                .longValueExact();
    }

    private static Rational[] zeros(int count) {
        Rational[] zeros = new Rational[count];
        Arrays.fill(zeros, Rational.ZERO);
        return zeros;
    }
}
