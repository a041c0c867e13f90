package dev.farkas.simplex.pricing;

import dev.farkas.simplex.part.VectorView;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Harris's Devex weights: squared edge lengths, measured only in the variables of a reference framework, and estimated
 * from the pivot's row and column with no extra solve. The estimates only grow, so the framework is renewed when they
 * have drifted too far from the one length that each pivot reveals.
 */
final class DevexWeights {
    /** An estimate this many times the true squared length is a bad one. */
    private static final double DRIFT = 9;

    private static final int MOST_BAD_ESTIMATES = 3;

    private final double[] weight;
    private final double[] inFramework;
    private final Ranking ranking;
    private int badEstimates = Integer.MAX_VALUE;

    DevexWeights(int candidates, int variables) {
        weight = new double[candidates];
        inFramework = new double[variables];
        ranking = new Ranking(candidates);
    }

    boolean needsReset() {
        return badEstimates > MOST_BAD_ESTIMATES;
    }

    /** Starts a new framework, after which every candidate must be ranked again. */
    void reset(IntPredicate framework) {
        Arrays.fill(weight, 1);
        Arrays.setAll(inFramework, variable -> framework.test(variable) ? 1 : 0);
        badEstimates = 0;
    }

    /** Returns 1 or 0. */
    double inFramework(int variable) {
        return inFramework[variable];
    }

    void rank(int candidate, double violation) {
        ranking.set(candidate, violation * violation / weight[candidate]);
    }

    int best() {
        return ranking.best();
    }

    /**
     * Follows a pivot.
     *
     * @param chosen the candidate that pricing chose
     * @param successor the candidate that takes over its edge
     * @param exact the chosen one's true weight
     * @param across the pivot's row or column, whichever is indexed by candidate
     */
    void update(int chosen, int successor, double exact, VectorView across, double element) {
        if (weight[chosen] > DRIFT * Math.max(exact, 1)) badEstimates++;
        double scaled = Math.max(exact, 1) / (element * element);
        for (int k = 0, count = across.count(); k < count; k++) {
            int candidate = across.index(k);
            double estimate = across.get(candidate) * across.get(candidate) * scaled;
            if (estimate > weight[candidate]) weight[candidate] = estimate;
        }
        weight[successor] = Math.max(scaled, 1);
    }
}
