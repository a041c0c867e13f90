package dev.farkas.integer.cuts;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.solve.Budget;
import org.jspecify.annotations.Nullable;

/** Marchand and Wolsey's search for the divisor, and the items to complement, that give the deepest rounding cut. */
final class KnapsackRounding {
    private static final int MOST_DIVISORS = 8;
    private static final int MOST_COMPLEMENTS = 20;

    private final MixedKnapsack knapsack;
    private final Budget budget;
    /** The items that are not at their bound. */
    private final IntList inside = new IntList();

    private double bestDivisor;
    private double bestDepth;

    KnapsackRounding(MixedKnapsack knapsack, Budget budget) {
        this.knapsack = knapsack;
        this.budget = budget;
    }

    /** Returns the best cut from the loaded knapsack, if any is violated. */
    @Nullable
    Constraint best() {
        start();
        double[] tried = new double[MOST_DIVISORS];
        int count = 0;
        double largest = 0;
        for (int i = 0; i < inside.size(); i++) {
            double size = Math.abs(knapsack.weight[inside.get(i)]);
            largest = Math.max(largest, size);
            int same = 0;
            while (same < count && Math.abs(tried[same] - size) > 1e-9 * size) same++;
            if (same < count || count == MOST_DIVISORS || size < 1e-6) continue;
            tried[count++] = size;
            tryDivisor(size);
        }
        if (count == 0) return null;
        tryDivisor(largest + 1);
        if (bestDivisor == 0) return null;
        double first = bestDivisor;
        for (int parts = 2; parts <= 8; parts *= 2) tryDivisor(first / parts);
        int[] order = Ordering.rising(inside.toArray(), k -> -knapsack.value[k] / knapsack.range[k]);
        for (int i = 0; i < Math.min(order.length, MOST_COMPLEMENTS); i++) {
            if (knapsack.range[order[i]] > 1e6) continue;
            double capacity = knapsack.capacity;
            knapsack.complement(order[i]);
            if (tryDivisor(bestDivisor)) continue;
            knapsack.complement(order[i]);
            knapsack.capacity = capacity;
        }
        return cut();
    }

    /** Returns the cut with one divisor, if it is violated. */
    @Nullable
    Constraint with(double divisor) {
        start();
        return tryDivisor(divisor) ? cut() : null;
    }

    /** Returns the violation of the last cut per unit of its length, in the knapsack's variables. */
    double depth() {
        return bestDepth;
    }

    private void start() {
        inside.clear();
        for (int k = 0; k < knapsack.count; k++) {
            if (knapsack.value[k] > Bounding.AT_BOUND) inside.add(k);
        }
        bestDivisor = 0;
        bestDepth = 1e-5;
    }

    private boolean tryDivisor(double divisor) {
        RoundingFunction rounding = new RoundingFunction(knapsack.capacity, divisor);
        if (!rounding.isSafe()) return false;
        double violation = -knapsack.continuousValue - rounding.side();
        for (int i = 0; i < inside.size(); i++) {
            violation += rounding.of(knapsack.weight[inside.get(i)]) * knapsack.value[inside.get(i)];
        }
        budget.charge(4L * inside.size() + 20);
        if (!(violation > 1e-6 * divisor)) return false;
        double squares = knapsack.continuousSquares;
        for (int k = 0; k < knapsack.count; k++) {
            double coefficient = rounding.of(knapsack.weight[k]);
            squares += coefficient * coefficient;
        }
        budget.charge(3L * knapsack.count);
        double depth = violation / Math.sqrt(squares);
        if (!(depth > bestDepth * (1 + 1e-9))) return false;
        bestDepth = depth;
        bestDivisor = divisor;
        return true;
    }

    private Constraint cut() {
        RoundingFunction rounding = new RoundingFunction(knapsack.capacity, bestDivisor);
        return knapsack.toCut(k -> rounding.of(knapsack.weight[k]), 1, rounding.side());
    }
}
