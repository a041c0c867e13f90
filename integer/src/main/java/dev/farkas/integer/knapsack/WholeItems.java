package dev.farkas.integer.knapsack;

import dev.farkas.integer.model.Fractions;
import dev.farkas.knapsack.Knapsack;
import dev.farkas.knapsack.Packing;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The items that need a decision, scaled to coprime whole numbers, and sorted by falling value per weight. Left out are
 * those with no value, no weight or no room. Each count is cut down to what fits.
 */
final class WholeItems {
    /** Sums and differences of numbers below this cannot overflow. */
    private static final Rational LIMIT = Rational.of(1L << 60);

    /** The index is that in the user's problem. */
    record Item(int index, long value, long weight, long copies) {
        static final Comparator<Item> BEST_FIRST = (a, b) -> compareProducts(b.value, a.weight, a.value, b.weight);
    }

    final List<Item> items;
    final long capacity;

    private final Knapsack problem;
    private final Rational valueScale;

    private WholeItems(Knapsack problem, List<Item> items, long capacity, Rational valueScale) {
        this.problem = problem;
        this.items = items;
        this.capacity = capacity;
        this.valueScale = valueScale;
    }

    /** Returns nothing if the whole numbers would be too long. */
    static Optional<WholeItems> of(Knapsack problem) {
        int[] open = undecided(problem);
        Rational valueScale = scale(open, problem::value);
        Rational weightScale = scale(open, problem::weight);
        Rational capacity = problem.capacity().multiply(weightScale).floor();
        Rational allValue = Rational.ZERO;
        Rational allWeight = Rational.ZERO;
        Rational bestRate = Rational.ZERO;
        List<Item> items = new ArrayList<>();
        for (int j : open) {
            Rational value = problem.value(j).multiply(valueScale);
            Rational weight = problem.weight(j).multiply(weightScale);
            Rational copies = thatFit(problem, j, problem.capacity());
            allValue = allValue.add(value.multiply(copies));
            allWeight = allWeight.add(weight.multiply(copies));
            if (value.divide(weight).compareTo(bestRate) > 0) bestRate = value.divide(weight);
            items.add(new Item(j, whole(value), whole(weight), whole(copies)));
        }
        capacity = least(capacity, allWeight);
        // A state of the core weighs at most twice the capacity, and a piece that joins it at most once.
        Rational mostValue = least(allValue, bestRate.multiply(capacity));
        if (capacity.compareTo(LIMIT) >= 0 || mostValue.compareTo(LIMIT) >= 0) return Optional.empty();
        items.sort(Item.BEST_FIRST);
        return Optional.of(new WholeItems(problem, items, whole(capacity), valueScale));
    }

    /** Returns the items that have a value and a weight, and of which a copy fits. */
    static int[] undecided(Knapsack problem) {
        return IntStream.range(0, problem.size())
                .filter(j -> problem.value(j).signum() > 0 && problem.weight(j).signum() > 0 && problem.copies(j) > 0)
                .filter(j -> problem.weight(j).compareTo(problem.capacity()) <= 0)
                .toArray();
    }

    /** Returns how many copies of an item that has a weight fit into some room. */
    static Rational thatFit(Knapsack problem, int item, Rational room) {
        Rational copies = least(room.divide(problem.weight(item)).floor(), Rational.of(problem.copies(item)));
        if (copies.compareTo(LIMIT) < 0) return copies;
        throw new UsageException("over 10^18 copies of '" + problem.names().get(item) + "' would fit");
    }

    /** Returns the packing of all that has a value and no weight. */
    static Rational[] freeCounts(Knapsack problem) {
        return IntStream.range(0, problem.size())
                .mapToObj(j -> Rational.of(
                        problem.weight(j).isZero() && problem.value(j).signum() > 0 ? problem.copies(j) : 0))
                .toArray(Rational[]::new);
    }

    private static Rational scale(int[] indices, IntFunction<Rational> numbers) {
        return Fractions.scaleToWhole(Arrays.stream(indices).mapToObj(numbers).toArray(Rational[]::new));
    }

    private static Rational least(Rational a, Rational b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    private static long whole(Rational number) {
        return number.numerator().longValue();
    }

    /** Compares a·b with c·d, in 128 bits. */
    static int compareProducts(long a, long b, long c, long d) {
        int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
        return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
    }

    /** Returns 1, 2, 4, and so on, and a rest. Their subsets add up to each number from 0 to a count. */
    static long[] portions(long count) {
        long[] portions = new long[Long.SIZE - Long.numberOfLeadingZeros(count)];
        Arrays.setAll(portions, k -> Math.min(1L << k, count - (1L << k) + 1));
        return portions;
    }

    /** Returns the packing with some counts of these items, and all that has a value and no weight. */
    Packing packing(long[] counts, boolean isOptimal) {
        Rational[] all = freeCounts(problem);
        for (int k = 0; k < counts.length; k++) all[items.get(k).index] = Rational.of(counts[k]);
        return new Packing(RealVector.ofExact(all), isOptimal);
    }

    /** Returns what the items that are always taken are worth. */
    Rational freeValue() {
        Rational[] counts = freeCounts(problem);
        return IntStream.range(0, counts.length)
                .mapToObj(j -> problem.value(j).multiply(counts[j]))
                .reduce(Rational.ZERO, Rational::add);
    }

    /** Returns a whole value on the user's scale. */
    Rational unscaled(long value) {
        return Rational.of(value).divide(valueScale);
    }

    String name(Item item) {
        return problem.names().get(item.index);
    }
}
