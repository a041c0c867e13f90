package dev.farkas.duality.game;

import static dev.farkas.duality.Fixtures.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.game.MatrixGame;
import dev.farkas.game.Strategies;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MinimaxTest {
    /** With no saddle point, the value of a 2 x 2 game is (ad - bc) / (a + d - b - c). */
    private static final MatrixGame MORRA = MatrixGame.of(new double[] {2, -3}, new double[] {-3, 4});

    @Test
    void findsTheValueAndBothStrategies() {
        Result<Strategies> result = Farkas.solve(MORRA, EXACT);
        RealVector mix = RealVector.ofExact(Rational.of(7, 12), Rational.of(5, 12));
        assertThat(result.exactObjective()).contains(Rational.of(-1, 12));
        assertThat(result.certificate()).contains(new Strategies(mix, mix));
    }

    @Property(seed = "1", tries = 300)
    void changingPlacesNegatesTheValue(@ForAll long seed) {
        Random random = new Random(seed);
        double[][] payoffs = new double[1 + random.nextInt(8)][1 + random.nextInt(8)];
        double[][] turned = new double[payoffs[0].length][payoffs.length];
        double scale = Math.scalb(1.0, random.nextInt(31) - 15);
        for (int i = 0; i < payoffs.length; i++) {
            for (int j = 0; j < turned.length; j++) {
                payoffs[i][j] = (random.nextInt(7) - 3) * scale;
                turned[j][i] = -payoffs[i][j];
            }
        }
        double value = Farkas.solve(MatrixGame.of(turned), EXACT).objective().orElseThrow();
        assertThat(Farkas.solve(MatrixGame.of(payoffs)).objective()).hasValueCloseTo(-value, within(1e-9 * scale));
    }

    @Test
    void theCheckerRejectsForgedStrategies() {
        RealVector right = RealVector.of(7.0 / 12, 5.0 / 12);
        assertThat(MORRA.check(new Strategies(right, right), Precision.TOLERANCE)
                        .passed())
                .isTrue();
        assertThat(MORRA.check(new Strategies(right, right), Precision.EXACT).passed())
                .isFalse();
        assertRejected(new Strategies(RealVector.of(0.58, 0.42), right), "gap");
        assertRejected(new Strategies(right, RealVector.of(1, 0)), "gap");
        assertRejected(new Strategies(RealVector.of(7, 5), right), "add up to 1");
        assertRejected(new Strategies(right, RealVector.of(1.5, -0.5)), "no probability at column '2'");
        assertRejected(new Strategies(right, RealVector.of(Double.NaN, 1)), "no probability");
        assertRejected(new Strategies(RealVector.of(1), right), "1 entries in place of 2");
    }

    private static void assertRejected(Strategies strategies, String message) {
        assertThat(MORRA.check(strategies, Precision.TOLERANCE).toString()).contains(message);
    }
}
