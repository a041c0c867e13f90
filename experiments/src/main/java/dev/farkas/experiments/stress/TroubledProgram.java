package dev.farkas.experiments.stress;

import dev.farkas.experiments.random.Dice;
import dev.farkas.experiments.stress.SmallProgram.Column;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Draws a small program with chosen troubles. Sides are set around a hidden point and costs from hidden duals, since a
 * program that is random throughout is nearly always infeasible or unbounded for a reason that takes no pivot to see.
 */
final class TroubledProgram {
    /** Entries then span 1e-6 to 1e7. With much more, even sound parts need fallbacks, which hides faulty ones. */
    private static final int LARGEST_EXPONENT = 3;

    private final Set<Trouble> troubles;
    private final Dice dice;
    private final int rowCount;
    private final int columnCount;

    /** By column, then by row. */
    private final long[][] matrix;

    private TroubledProgram(Set<Trouble> troubles, int size, Dice dice) {
        this.troubles = troubles;
        this.dice = dice;
        rowCount = has(Trouble.NO_ROWS) ? 0 : dice.between(size / 2, size);
        columnCount = dice.between(size / 2, size + size / 2);
        matrix = new long[columnCount][rowCount];
    }

    /** Returns a program of up to {@code size} rows, which is at least 2. */
    static SmallProgram draw(Set<Trouble> troubles, int size, Dice dice) {
        TroubledProgram draft = new TroubledProgram(troubles, size, dice);
        draft.fillMatrix();
        if (draft.has(Trouble.RANK_DEFICIENT)) draft.addDependence();
        if (draft.has(Trouble.EMPTY_LINES)) draft.emptySomeLines();
        SmallProgram program = draft.surroundMatrix();
        return draft.has(Trouble.BADLY_SCALED) ? draft.scaled(program) : program;
    }

    private boolean has(Trouble trouble) {
        return troubles.contains(trouble);
    }

    private void fillMatrix() {
        int sparsity = dice.between(1, 1 + rowCount / 3);
        for (long[] column : matrix) {
            Arrays.setAll(column, i -> dice.oneIn(sparsity) ? dice.nonZero(has(Trouble.DEGENERATE) ? 1 : 9) : 0);
        }
    }

    private void addDependence() {
        for (int i = 1; i < rowCount; i++) {
            if (!dice.oneIn(3)) continue;
            int first = dice.between(0, i - 1);
            int second = dice.between(0, i - 1);
            int factor = dice.between(-2, 2);
            for (long[] column : matrix) column[i] = column[first] + factor * column[second];
        }
        for (int j = 1; j < columnCount; j++) {
            if (!dice.oneIn(5)) continue;
            long[] source = matrix[dice.between(0, j - 1)];
            int factor = dice.nonZero(2);
            Arrays.setAll(matrix[j], i -> factor * source[i]);
        }
    }

    private void emptySomeLines() {
        for (int i = 0; i < rowCount; i++) {
            if (!dice.oneIn(4)) continue;
            for (long[] column : matrix) column[i] = 0;
        }
        for (long[] column : matrix) {
            if (dice.oneIn(5)) Arrays.fill(column, 0);
        }
    }

    private SmallProgram surroundMatrix() {
        long[] point = new long[columnCount];
        Arrays.setAll(point, j -> has(Trouble.DEGENERATE) && !dice.oneIn(4) ? 0 : dice.between(-3, 6));
        List<Range> rows = new ArrayList<>();
        long[] duals = new long[rowCount];
        for (int i = 0; i < rowCount; i++) {
            long activity = has(Trouble.LOOSE_SIDES) ? dice.between(-9, 9) : 0;
            for (int j = 0; j < columnCount; j++) activity += matrix[j][i] * point[j];
            rows.add(around(activity));
            duals[i] = multiplier(rows.get(i));
        }
        Sense sense = dice.oneIn(2) ? Sense.MINIMIZE : Sense.MAXIMIZE;
        List<Column> columns = new ArrayList<>();
        for (int j = 0; j < columnCount; j++) {
            Range bounds = has(Trouble.FREE) && dice.oneIn(2) ? Range.FREE : around(point[j]);
            long cost = has(Trouble.LOOSE_COSTS) ? dice.between(-9, 9) : multiplier(bounds);
            for (int i = 0; i < rowCount; i++) cost += duals[i] * matrix[j][i];
            List<Rational> entries =
                    Arrays.stream(matrix[j]).mapToObj(Rational::of).toList();
            columns.add(new Column(Rational.of(sense.sign() * cost), bounds, entries));
        }
        return new SmallProgram(sense, Rational.of(dice.between(-1, 1)), rows, columns);
    }

    /** Returns a range of any kind that holds a value. */
    private Range around(long value) {
        if (dice.oneIn(has(Trouble.FIXED) ? 3 : 12)) return new Range(Rational.of(value), Rational.of(value));
        Rational lower = Rational.of(value - slack());
        Rational upper = Rational.of(value + slack());
        return switch (dice.between(0, 15)) {
            case 0 -> Range.FREE;
            case 1, 2, 3, 4 -> new Range(lower, upper);
            case 5, 6, 7, 8 -> new Range(null, upper);
            default -> new Range(lower, null);
        };
    }

    private int slack() {
        return has(Trouble.DEGENERATE) && !dice.oneIn(5) ? 0 : dice.between(0, 6);
    }

    /** Returns a dual value with a sign that the range allows. */
    private int multiplier(Range range) {
        int value = has(Trouble.DEGENERATE) ? dice.between(-1, 1) : dice.between(-5, 5);
        return (value > 0 ? range.lower() : range.upper()) == null ? 0 : value;
    }

    private SmallProgram scaled(SmallProgram program) {
        SmallProgram scaled = program;
        for (int i = 0; i < rowCount; i++) scaled = scaled.withRowScaled(i, powerOfTen());
        for (int j = 0; j < columnCount; j++) scaled = scaled.withColumnScaled(j, powerOfTen());
        return scaled;
    }

    private Rational powerOfTen() {
        return Rational.parse("1e" + dice.between(-LARGEST_EXPONENT, LARGEST_EXPONENT));
    }
}
