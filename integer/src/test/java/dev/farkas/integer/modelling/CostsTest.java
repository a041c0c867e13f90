package dev.farkas.integer.modelling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.integer.samples.Enumeration;
import dev.farkas.linear.Expression;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Row;
import dev.farkas.linear.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the argument of a cost at one value after another, by a row, which leaves the big-Ms as they are. */
class CostsTest {
    private final ModelBuilder model = LinearProgram.builder();
    private final Variable x = model.variable("x");
    private final Row held = model.row("held", x);

    private double optimum() {
        return Enumeration.of(model.build()).optimum().orElseThrow().objective().doubleValue();
    }

    @ParameterizedTest
    @CsvSource({"-4, 7", "-0.001, 7", "0, 0", "0.001, 7", "9.5, 7"})
    void aFixedChargeIsDueUnlessTheAmountIsZero(double amount, double due) {
        Expression charge = model.fixedCharge("open", x, 7);
        Expression onSize = model.fixedCharge("moved", model.abs("size", x), 100);
        x.between(-4, 9.5);
        held.equalTo(amount);
        model.minimize(charge);
        assertThat(optimum()).isEqualTo(due);
        model.maximize(onSize.times(-1));
        assertThat(optimum()).isEqualTo(due == 0 ? 0 : -100);
    }

    @ParameterizedTest
    @CsvSource({
        "-3, -8, -8",
        "1, 0, 0",
        "2.5, 3, 3",
        "3, 4, 4",
        "3.5, 3.5, 3.5",
        "4, 3, 10",
        "5, 10.5, 10.5",
        "6, 11, 11",
        "7, 8, 8",
        "12, -7, -7"
    })
    void aPiecewiseCostHasItsValueWhicheverWayItIsPushed(double argument, double least, double most) {
        double[] xs = {1, 3, 4, 4, 6, 8};
        double[] ys = {0, 4, 3, 10, 11, 5};
        Expression cost = model.piecewiseCost("cost", x.times(2).plus(1), xs, ys);
        held.equalTo((argument - 1) / 2);
        for (double room : new double[] {0, 0.25, 20}) {
            x.between((argument - 1) / 2 - room, (argument - 1) / 2 + room);
            model.minimize(cost);
            assertThat(optimum()).isEqualTo(least);
            model.maximize(cost);
            assertThat(optimum()).isEqualTo(most);
        }
    }
}
