package dev.farkas.experiments.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.ranking.NaturalRanking;

/** The means, tests and intervals of a report. */
final class Statistics {
    /** Up to this many differences, the signed-rank test counts all assignments of signs. */
    private static final int MOST_FOR_EXACT_TEST = 50;

    private static final int RESAMPLES = 2000;

    private Statistics() {}

    /** Returns the geometric mean of the values plus a shift, less the shift; NaN for no values. */
    static double shiftedGeometricMean(double[] values, double shift) {
        if (Arrays.stream(values).distinct().count() == 1) return values[0]; // without the rounding of exp and log
        return Math.max(Math.exp(Arrays.stream(logs(values, shift)).average().orElse(Double.NaN)) - shift, 0);
    }

    static double[] logs(double[] values, double shift) {
        return Arrays.stream(values).map(value -> Math.log(value + shift)).toArray();
    }

    /**
     * Returns the two-sided p-value of Wilcoxon's signed-rank test. Zeros are dropped, and ties get their mean rank.
     * Hipparchus's own test takes 2ⁿ steps when exact, and otherwise does not allow for ties, which are many here.
     */
    static double signedRankTest(double[] differences) {
        double[] signed =
                Arrays.stream(differences).filter(difference -> difference != 0).toArray();
        if (signed.length == 0) return 1;
        double[] ranks =
                new NaturalRanking().rank(Arrays.stream(signed).map(Math::abs).toArray());
        double total = Arrays.stream(ranks).sum();
        double positive = IntStream.range(0, ranks.length)
                .filter(k -> signed[k] > 0)
                .mapToDouble(k -> ranks[k])
                .sum();
        double smaller = Math.min(positive, total - positive);
        if (ranks.length > MOST_FOR_EXACT_TEST) {
            double deviation =
                    Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum()) / 2;
            return Erf.erfc((total / 2 - smaller) / deviation / Math.sqrt(2));
        }
        double[] chance = new double[(int) (2 * smaller) + 1]; // of each sum of ranks, in halves
        chance[0] = 1;
        for (double rank : ranks) {
            int step = (int) (2 * rank);
            for (int sum = chance.length - 1; sum >= 0; sum--) {
                chance[sum] = (chance[sum] + (sum >= step ? chance[sum - step] : 0)) / 2;
            }
        }
        return Math.min(2 * Arrays.stream(chance).sum(), 1);
    }

    /** Returns p-values adjusted by Holm's method, so that the chance of any false finding among them is bounded. */
    static double[] holm(double[] values) {
        double[] adjusted = new double[values.length];
        double highest = 0;
        int left = values.length;
        for (int k : IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> values[k]))
                .toList()) {
            highest = Math.max(highest, Math.min(left-- * values[k], 1));
            adjusted[k] = highest;
        }
        return adjusted;
    }

    /** Returns the means of some series in each of many resamples, which draw the same places from all of them. */
    static double[][] resampledMeans(double[][] series, int length) {
        Random random = new Random(0);
        double[][] means = new double[series.length][RESAMPLES];
        int[] drawn = new int[length];
        for (int sample = 0; sample < RESAMPLES; sample++) {
            Arrays.fill(drawn, 0);
            for (int k = 0; k < length; k++) drawn[random.nextInt(length)]++;
            for (int s = 0; s < series.length; s++) {
                double sum = 0;
                for (int k = 0; k < series[s].length; k++) sum += drawn[k] * series[s][k];
                means[s][sample] = sum / length;
            }
        }
        return means;
    }

    /** Returns the ends of the middle 95% of some values. */
    static double[] middle95(double[] values) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        return new double[] {percentile.evaluate(values, 2.5), percentile.evaluate(values, 97.5)};
    }
}
