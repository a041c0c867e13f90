package dev.farkas.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.farkas.number.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rows that conditions become, and what is refused. The integer module tests what those rows allow. */
class RequirementsTest {
    private final ModelBuilder model = LinearProgram.builder();
    private final Variable x = model.variable("x");
    private final Variable y = model.variable("y");

    private void assertRefused(String... words) {
        assertThatIllegalArgumentException().isThrownBy(model::build).withMessageContainingAll(words);
    }

    @Test
    void theBigMIsExactAndFollowsTheBoundsOfEachBuild() {
        Variable open = model.variable("open").binary();
        model.require("link", x.times(0.1).plus(y).isAbove(0.3).onlyIf(open.isAtLeast(1)));
        x.atMost(3);
        y.atMost(0.7);
        LinearProgram program = model.build();
        assertThat(program.rowNames()).containsExactly("link");
        assertThat(program.variableCount()).isEqualTo(3);
        assertThat(program.entry(0, open.index())).isEqualTo(Rational.parse("0.7"));
        x.atMost(1000);
        assertThat(model.build().entry(0, open.index())).isEqualTo(Rational.parse("100.4"));
    }

    @Test
    void anEitherOrTakesOneBinaryAndComesLast() {
        model.require("either", x.isAtLeast(5).or(y.isAtLeast(7)));
        Row own = model.row("own", model.variable("z")).atMost(1);
        LinearProgram program = model.build();
        assertThat(own.index()).isZero();
        assertThat(program.rowNames()).containsExactly("own", "either", "either.2");
        assertThat(program.variableNames()).containsExactly("x", "y", "z", "either.1");
    }

    @Test
    void aMissingBoundIsNamed() {
        model.require("either", x.minus(y).isAtLeast(5).or(y.isAtLeast(7)));
        assertRefused("'either' needs an upper bound on 'y'");
        y.atMost(10);
        x.free();
        assertRefused("a lower bound on 'x'");
    }

    @Test
    void aBoundThatAConvexTermLacksIsNamedAtItsSource() {
        model.require("near", model.abs("gap", x.minus(y.atMost(4))).isAtMost(1).or(y.isAtLeast(3)));
        assertRefused("'near' needs an upper bound on 'x'");
    }

    @Test
    void chargesAndCostsNeedBoundsToo() {
        model.fixedCharge("open", x, 5);
        model.piecewiseCost("tariff", y, new double[] {0, 1, 2}, new double[] {0, 3, 4});
        assertRefused("'open' needs an upper bound on 'x'");
        x.atMost(1);
        assertRefused("'tariff' needs an upper bound on 'y'");
    }

    @Test
    void aConvexTermCannotBeBoundedFromBelowInACondition() {
        model.require(
                "apart",
                model.abs("gap", x.atMost(9).minus(y.atMost(9))).isAtLeast(1).or(y.isAtLeast(3)));
        assertRefused("not convex", "'apart'", "'gap'");
    }

    @Test
    void aStrictInequalityNeedsIntegers() {
        model.require("one", x.atMost(9).isAtLeast(1).xor(y.atMost(9).integer().isAtLeast(1)));
        assertRefused("'one' needs a strict inequality in the continuous variable 'x'");
    }

    @Test
    void aChargeThatWouldBePaidForNothingIsRefused() {
        model.maximize(model.fixedCharge("bonus", x.atMost(3), 5));
        assertRefused("the objective gains from paying the fixed charge 'bonus'");
    }

    @Test
    void badCountsAndPointsAreRefusedAtOnce() {
        assertThatIllegalArgumentException().isThrownBy(() -> Condition.atLeast(2, List.of(x.isAbove(0))));
        assertThatIllegalArgumentException().isThrownBy(() -> x.isAtMost(Double.POSITIVE_INFINITY));
        for (double[] xs : new double[][] {{0, 0, 1, 2}, {0, 1, 2, 2}, {0, 2, 1, 3}, {0, 1, 2, Double.NaN}}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> model.piecewiseCost("tariff", x, xs, new double[4]))
                    .withMessageContaining("the points of 'tariff'");
        }
    }
}
