package dev.farkas.benchmarks.harness;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.util.Statistics;

/**
 * A measured mean.
 *
 * @param mean the mean over all measured iterations
 * @param deviation their standard deviation; NaN if there was only one
 */
public record Figure(double mean, double deviation) {
    /** Returns the figure of one of JMH's results. */
    public static Figure of(Result<?> result) {
        Statistics statistics = result.getStatistics();
        return new Figure(statistics.getMean(), statistics.getStandardDeviation());
    }

    /** Writes a number to three digits, which is more than a timing can bear. */
    public static String rounded(double value) {
        if (!Double.isFinite(value)) return Table.ABSENT;
        BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(3));
        return digits.setScale(value == 0 ? 0 : digits.scale() + 3 - digits.precision())
                .toPlainString();
    }

    /** Returns the mean that suits ratios, or NaN if there are none. */
    public static double geometricMean(List<Double> ratios) {
        return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
    }

    @Override
    public String toString() {
        return rounded(mean)
                + (Double.isFinite(deviation / mean) ? " ±" + Math.round(100 * deviation / mean) + "%" : "");
    }
}
