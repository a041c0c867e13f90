package dev.farkas.experiments.stress;

import dev.farkas.number.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Makes a program smaller and plainer for as long as it keeps a property. Greedy delta debugging: rows and variables go
 * in blocks of halving size, then each number that is left is simplified, until a whole round changes nothing.
 */
final class Shrinker {
    /** A count and not a time, so that a run repeats. Most failures need a few hundred. */
    private static final int MOST_ATTEMPTS = 5000;

    /** From the boldest. Each keeps the order of two numbers, so none makes bounds cross. */
    private static final List<UnaryOperator<Rational>> SIMPLIFICATIONS =
            List.of(value -> Rational.ZERO, value -> Rational.of(value.signum()), Shrinker::toOneDigit);

    private final Predicate<SmallProgram> property;
    private SmallProgram smallest;
    private int attempts;

    private Shrinker(SmallProgram program, Predicate<SmallProgram> property) {
        this.smallest = program;
        this.property = property;
    }

    /** Returns the last program for which the property held, or the given one. */
    static SmallProgram shrink(SmallProgram program, Predicate<SmallProgram> property) {
        Shrinker shrinker = new Shrinker(program, property);
        SmallProgram before;
        do {
            before = shrinker.smallest;
            shrinker.removeLines();
            // Numbers are many, so they wait until no more lines will go.
            if (shrinker.smallest.equals(before)) shrinker.simplifyNumbers();
        } while (!shrinker.smallest.equals(before));
        return shrinker.smallest;
    }

    private void removeLines() {
        removeBlocks(smallest.rows().size(), (from, to) -> smallest.withoutRows(from, to));
        removeBlocks(smallest.columns().size(), (from, to) -> smallest.withoutColumns(from, to));
        for (int j = smallest.columns().size() - 1; j >= 0; j--) {
            Range bounds = smallest.columns().get(j).bounds();
            boolean gone = bounds.lower() != null && attempt(smallest.withValue(j, bounds.lower()));
            if (!gone && bounds.upper() != null) attempt(smallest.withValue(j, bounds.upper()));
        }
    }

    /** Works from the end, so that a removal moves no line that is still to be tried. */
    private void removeBlocks(int count, BiFunction<Integer, Integer, SmallProgram> without) {
        int left = count;
        for (int block = Integer.highestOneBit(count); block > 0; block /= 2) {
            for (int to = left; to > 0; to -= block) {
                int from = Math.max(to - block, 0);
                if (attempt(without.apply(from, to))) left -= to - from;
            }
        }
    }

    private void simplifyNumbers() {
        attempt(smallest.withConstant(Rational.ZERO));
        for (int j = 0; j < smallest.columns().size(); j++) {
            attempt(smallest.withColumn(j, column -> column.withBounds(Range.NON_NEGATIVE)));
        }
        for (int i = 0; i < smallest.rows().size(); i++) {
            attempt(smallest.withRow(i, sides -> new Range(null, sides.upper())));
            attempt(smallest.withRow(i, sides -> new Range(sides.lower(), null)));
        }
        SIMPLIFICATIONS.forEach(this::simplifyEach);
    }

    private void simplifyEach(UnaryOperator<Rational> simpler) {
        for (int i = 0; i < smallest.rows().size(); i++) attempt(smallest.withRow(i, sides -> sides.map(simpler)));
        for (int j = 0; j < smallest.columns().size(); j++) {
            attempt(smallest.withColumn(j, column -> column.withCost(simpler.apply(column.cost()))));
            attempt(smallest.withColumn(
                    j, column -> column.withBounds(column.bounds().map(simpler))));
            for (int i = 0; i < smallest.rows().size(); i++) {
                int row = i;
                attempt(smallest.withColumn(j, column -> column.withEntry(row, simpler)));
            }
        }
    }

    private boolean attempt(SmallProgram candidate) {
        if (attempts == MOST_ATTEMPTS || candidate.equals(smallest)) return false;
        attempts++;
        if (!property.test(candidate)) return false;
        smallest = candidate;
        return true;
    }

    private static Rational toOneDigit(Rational value) {
        BigDecimal numerator = new BigDecimal(value.numerator());
        return Rational.of(numerator.divide(new BigDecimal(value.denominator()), new MathContext(1)));
    }
}
