package dev.farkas.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values are SciPy's, unless a test says otherwise. */
class StatisticsTest {
    /** Darwin's differences in the heights of maize, as Fisher gives them. */
    @Test
    void theExactSignedRankTest() {
        double[] maize = {6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75};
        assertThat(Statistics.signedRankTest(maize)).isEqualTo(0.041259765625);
    }

    @Test
    void theSignedRankTestWithTiesAndZeros() {
        assertThat(Statistics.signedRankTest(new double[] {1, -1, 2, 2, 2, -3, 0, 0, 4, 4, 5}))
                .isEqualTo(0.08203125);
        double[] many =
                IntStream.range(0, 120).mapToDouble(k -> k * 37 % 23 - 9).toArray();
        assertThat(Statistics.signedRankTest(many)).isCloseTo(0.002892365586620779, within(1e-14));
        assertThat(Statistics.signedRankTest(new double[] {0, 0})).isEqualTo(1);
    }

    /** By hand: the least is multiplied by four and the next by three, and none may fall below an earlier one. */
    @Test
    void holmsCorrection() {
        assertThat(Statistics.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-15));
    }

    @Test
    void theBootstrapInterval() {
        double[] values =
                IntStream.range(0, 40).mapToDouble(k -> k * k % 17 / 4.0).toArray();
        assertThat(Statistics.middle95(Statistics.resampledMeans(new double[][] {values}, 40)[0]))
                .containsExactly(new double[] {1.5, 2.375}, within(0.04));
    }

    @Test
    void theShiftedGeometricMean() {
        assertThat(Statistics.shiftedGeometricMean(new double[] {1, 10, 100}, 10))
                .isCloseTo(18.92489483762225, within(1e-12));
    }
}
