package dev.farkas.integer.domain;

import dev.farkas.integer.model.IntList;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Terms;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A constraint {@code Σ weight[k] · side[k] ≤ limit} with positive weights. */
final class Inequality implements Reason {
    final int[] side;
    final double[] weight;
    double limit;

    private final Trail trail;

    /** Takes {@code sign · terms ≤ limit}, with the terms in a given order or else in their own. */
    Inequality(Trail trail, Terms terms, int sign, double limit, int @Nullable [] order) {
        this.trail = trail;
        this.limit = limit;
        side = new int[terms.size()];
        weight = new double[terms.size()];
        for (int k = 0; k < side.length; k++) {
            int from = order == null ? k : order[k];
            side[k] = 2 * terms.index(from) + (sign * terms.value(from) > 0 ? 0 : 1);
            weight[k] = Math.abs(terms.value(from));
        }
    }

    @Override
    public void explain(int place, IntConsumer causes) {
        int own = trail.side[place] ^ 1;
        explainExcess(place, own, trail.negation(own ^ 1, trail.after[place]), causes);
    }

    /** Hands over changes that make the inequality impossible, and returns true, if the present bounds do that. */
    boolean explainViolation(IntConsumer causes) {
        return explainExcess(trail.size, -1, 0, causes);
    }

    /**
     * Hands over the changes before a place that take the sum above the limit, with one side at a given value. Those
     * that the excess can do without are left out, the smallest first.
     */
    private boolean explainExcess(int place, int own, double ownValue, IntConsumer causes) {
        IntList places = new IntList();
        double[] gain = new double[Math.min(side.length, place)];
        double excess = -limit;
        double size = Math.abs(limit);
        for (int k = 0; k < side.length; k++) {
            int at = side[k] == own ? Trail.NOWHERE : trail.lastBefore(side[k], place);
            double value = side[k] == own ? ownValue : at == Trail.NOWHERE ? trail.global[side[k]] : trail.after[at];
            excess += weight[k] * value;
            size += Math.abs(weight[k] * value);
            if (at == Trail.NOWHERE) continue;
            gain[places.size()] = weight[k] * (value - trail.global[side[k]]);
            places.add(at);
        }
        double spare = excess - Numbers.FEASIBILITY - 100 * Numbers.ROUNDING * size;
        if (own < 0 && !(spare > 0)) return false;
        int count = places.size();
        for (int k : Ordering.rising(count, k -> gain[k] * (2 - (double) places.get(k) / place))) {
            if (gain[k] < spare) {
                spare -= gain[k];
            } else {
                causes.accept(places.get(k));
            }
        }
        return true;
    }
}
