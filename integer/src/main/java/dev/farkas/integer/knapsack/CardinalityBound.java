package dev.farkas.integer.knapsack;

import dev.farkas.number.Rational;
import dev.farkas.solve.Budget;
import java.util.Comparator;
import java.util.List;

/**
 * Martello and Toth's bound from the number of items. No packing has more than the lightest that fit, and no better one
 * has fewer than the most valuable that would beat the incumbent. Either limit goes into the relaxation with a
 * multiplier. Where value is weight plus a constant, the plain relaxation is weak, and this one is nearly always tight.
 */
final class CardinalityBound {
    private record Relaxed(Rational value, double count) {}

    private final WholeItems whole;
    private final Budget budget;
    private final List<WholeItems.Item> byValue;
    private long most;
    private long fewest = -1;
    private long bound;

    CardinalityBound(WholeItems whole, Budget budget) {
        this.whole = whole;
        this.budget = budget;
        byValue = sorted(Comparator.comparingLong(item -> -item.value()));
        long room = whole.capacity;
        for (WholeItems.Item item : sorted(Comparator.comparingLong(WholeItems.Item::weight))) {
            long taken = Math.min(item.copies(), room / item.weight());
            most += taken;
            room -= taken * item.weight();
        }
    }

    private List<WholeItems.Item> sorted(Comparator<WholeItems.Item> order) {
        return whole.items.stream().sorted(order).toList();
    }

    /** Returns a value that no packing exceeds, given one that is reached. */
    long given(long incumbent) {
        long needed = 0;
        long missing = incumbent + 1;
        for (WholeItems.Item item : byValue) {
            if (missing <= 0) break;
            long taken = Math.min(item.copies(), (missing + item.value() - 1) / item.value());
            needed += taken;
            missing -= taken * item.value();
        }
        if (missing > 0 || needed > most) return incumbent;
        if (needed != fewest) {
            fewest = needed;
            bound = leastOverMultipliers();
        }
        return Math.max(bound, incumbent);
    }

    /** The bound is convex in the multiplier, and the relaxation's count tells on which side the least lies. */
    private long leastOverMultipliers() {
        long high = whole.items.stream()
                .mapToLong(item -> Math.max(item.value(), item.weight()))
                .max()
                .orElse(0);
        long low = -high;
        Rational least = Rational.of(Long.MAX_VALUE);
        while (low <= high) {
            long multiplier = low + (high - low) / 2;
            Relaxed relaxed = relax(multiplier);
            Rational value =
                    relaxed.value.add(Rational.of(multiplier).multiply(Rational.of(multiplier > 0 ? most : fewest)));
            if (value.compareTo(least) < 0) least = value;
            if (relaxed.count > (double) (multiplier >= 0 ? most : fewest)) {
                low = multiplier + 1;
            } else if (multiplier == 0 && relaxed.count >= (double) fewest) {
                break;
            } else {
                high = multiplier - 1;
            }
        }
        return least.signum() < 0 ? 0 : least.floor().numerator().longValue();
    }

    /** Solves the linear relaxation in which each copy is worth a multiplier less. */
    private Relaxed relax(long multiplier) {
        budget.checkpoint(30L * whole.items.size());
        List<WholeItems.Item> items = whole.items.stream()
                .filter(item -> item.value() > multiplier)
                .map(item -> new WholeItems.Item(item.index(), item.value() - multiplier, item.weight(), item.copies()))
                .sorted(WholeItems.Item.BEST_FIRST)
                .toList();
        Rational value = Rational.ZERO;
        double count = 0;
        long room = whole.capacity;
        for (WholeItems.Item item : items) {
            long used = Math.min(room, item.copies() * item.weight());
            Rational taken = Rational.of(used, item.weight());
            value = value.add(taken.multiply(Rational.of(item.value())));
            count += taken.doubleValue();
            room -= used;
            if (room == 0) break;
        }
        return new Relaxed(value, count);
    }
}
