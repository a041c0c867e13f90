package dev.farkas.experiments.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A scale from values to shares of a length, with its marks. */
record Axis(String title, double low, double high, boolean logarithmic, List<Double> ticks) {
    private static final int MOST_TICKS = 8;

    /** Returns the axis of a share, in per cent. */
    static Axis percent(String title) {
        return new Axis(title, 0, 100, false, List.of(0.0, 20.0, 40.0, 60.0, 80.0, 100.0));
    }

    /**
     * Returns an axis that covers some positive values, with marks at powers of ten or, over a short range, between.
     */
    static Axis logarithmic(String title, double least, double most) {
        double high = Math.max(most * 1.05, least * 1.2);
        List<Double> ticks = List.of();
        for (double[] leading :
                new double[][] {{1, 1.1, 1.2, 1.3, 1.5, 2, 3, 4, 5, 6, 8}, {1, 1.5, 2, 3, 5, 7}, {1, 2, 5}, {1}}) {
            ticks = IntStream.rangeClosed((int) Math.floor(Math.log10(least)), (int) Math.ceil(Math.log10(high)))
                    .boxed()
                    .flatMap(power -> Arrays.stream(leading)
                            .mapToObj(digits -> BigDecimal.valueOf(digits)
                                    .scaleByPowerOfTen(power)
                                    .doubleValue()))
                    .filter(tick -> tick >= least && tick <= high)
                    .toList();
            if (ticks.size() <= MOST_TICKS) break;
        }
        return new Axis(title, least, high, true, thinned(ticks));
    }

    /** Returns an even axis with marks at some of the given values, which must rise. */
    static Axis linear(String title, List<Double> values) {
        double margin = Math.max(values.get(values.size() - 1) - values.get(0), 1) / 30;
        return new Axis(title, values.get(0) - margin, values.get(values.size() - 1) + margin, false, thinned(values));
    }

    private static List<Double> thinned(List<Double> ticks) {
        int every = (ticks.size() - 1) / MOST_TICKS + 1;
        return IntStream.range(0, ticks.size())
                .filter(k -> k % every == 0)
                .mapToObj(ticks::get)
                .toList();
    }

    double share(double value) {
        double share = logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
        return Math.max(0, Math.min(share, 1));
    }

    static String label(double tick) {
        boolean plain = tick == 0 || (tick >= 1e-4 && tick < 1e6);
        BigDecimal exact = BigDecimal.valueOf(tick).stripTrailingZeros();
        return plain
                ? exact.toPlainString()
                : exact.toString().replace("E+", "e").replace("E", "e");
    }
}
