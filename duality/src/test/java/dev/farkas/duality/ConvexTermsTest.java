package dev.farkas.duality;

import static dev.farkas.duality.Fixtures.solveExactly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.Expression;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The builder's convex terms. They are tested here because their meaning shows only in a solve. */
class ConvexTermsTest {
    private final ModelBuilder model = LinearProgram.builder();
    private final Variable x = model.variable("x").free();
    private final List<Expression> residuals =
            DoubleStream.of(1, 2, 4, 8, 100).mapToObj(y -> x.plus(-y)).toList();

    private double optimum() {
        return solveExactly(model.build()).objective().orElseThrow();
    }

    @Test
    void theL1FitOfAConstantIsTheMedian() {
        model.minimize(model.normL1("error", residuals));
        assertThat(optimum()).isEqualTo(3 + 2 + 4 + 96);
    }

    @Test
    void theLInfinityFitOfAConstantIsTheMidrange() {
        model.minimize(model.normLInfinity("error", residuals));
        assertThat(optimum()).isEqualTo(49.5);
    }

    @Test
    void convexTermsNestAndCanBeBounded() {
        model.row("near", model.max("worst", List.of(model.abs("distance", x.plus(-3)), x.times(-1))))
                .atMost(2);
        model.maximize(model.min("least", List.of(x, x.times(-1).plus(20))));
        assertThat(optimum()).isEqualTo(5);
    }

    @Test
    void aConvexTariffIsUsedUpToTheKinkWhereItStopsPaying() {
        Expression cost =
                model.piecewiseLinear("cost", x.atLeast(0), new double[] {0, 10, 20, 30}, new double[] {0, 10, 30, 70});
        model.maximize(x.times(3).minus(cost));
        assertThat(optimum()).isEqualTo(30);
    }

    @Test
    void aUseThatIsNotConvexIsRefusedByName() {
        Expression size = model.abs("size", x);
        assertThatThrownBy(() -> model.maximize(size).build())
                .hasMessageContainingAll("not convex", "the objective", "'size'");
        model.minimize(size).row("far", size).atLeast(1);
        assertThatThrownBy(model::build).hasMessageContainingAll("the row 'far'", "'size'");
        assertThatThrownBy(() -> model.piecewiseLinear("wave", x, new double[] {0, 1, 2, 3}, new double[] {0, 1, 0, 1}))
                .hasMessageContaining("neither convex nor concave");
    }

    @Test
    void theAbsoluteValueOfAConvexTermIsRefused() {
        model.minimize(model.abs("outer", model.abs("inner", x).plus(-1)));
        assertThatThrownBy(model::build).hasMessageContaining("'inner'");
    }
}
