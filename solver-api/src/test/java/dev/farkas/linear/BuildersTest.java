package dev.farkas.linear;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import org.junit.jupiter.api.Test;

class BuildersTest {
    private static BulkBuilder byIndex() {
        BulkBuilder model = LinearProgram.bulkBuilder().setSense(Sense.MAXIMIZE).setConstant(7);
        int x = model.addVariable("x", 3, 0, 4);
        int y = model.addVariable("y", -1, NEGATIVE_INFINITY, POSITIVE_INFINITY);
        int row = model.addRow("r", 0.5, 7.5);
        return model.addEntry(row, y, 2).addEntry(row, x, 0.3).setInteger(x, true);
    }

    @Test
    void bothBuildersGiveTheSameProgram() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").atMost(4).integer();
        Variable y = model.variable("y").free();
        model.row("r", x.times(0.1).plus(2, y.plus(0.25)).plus(0.2, x)).between(1, 8);
        model.minimize(y).maximize(x.times(3).minus(y).plus(7));
        assertThat(model.build().digest()).isEqualTo(byIndex().build().digest());
        assertThat(model.build().matrix().values()).isEqualTo(RealVector.of(0.3, 2));
    }

    @Test
    void anExpressionThatIsUsedTwiceIsExpandedOnce() {
        ModelBuilder model = LinearProgram.builder();
        Expression wealth = model.variable("deposit").plus(3);
        Rational growth = Rational.ONE;
        for (int year = 0; year < 200; year++) {
            wealth = wealth.plus(0.05, wealth);
            growth = growth.multiply(Rational.of(21, 20));
        }
        LinearProgram program = model.maximize(wealth).build();
        assertThat(program.costs().exact(0)).isEqualTo(growth);
        assertThat(program.constant()).isEqualTo(growth.multiply(Rational.of(3)));
    }

    @Test
    void aRowMustBeGivenASideIfOnlyAnInfiniteOne() {
        ModelBuilder model = LinearProgram.builder();
        Row row = model.row("slip", model.variable("x").atMost(5));
        assertThatThrownBy(model::build).hasMessageContaining("the row 'slip' has no side");
        row.atMost(POSITIVE_INFINITY);
        assertThat(model.build().rowCount()).isOne();
    }

    @Test
    void theDigestSeesEveryChangeButAName() {
        String digest = byIndex().build().digest();
        assertThat(byIndex().setName("other").build().toBuilder().build().digest())
                .isEqualTo(digest);
        assertThat(byIndex().setCost(0, Rational.of(3)).build().digest()).isEqualTo(digest);
        assertThat(digest)
                .isNotIn(
                        byIndex()
                                .setCost(0, Rational.parse("3.00000000000000000001"))
                                .build()
                                .digest(),
                        byIndex().setRowUpper(0, 8).build().digest(),
                        byIndex().setConstant(0).build().digest(),
                        byIndex().addEntry(0, 0, 1).build().digest(),
                        byIndex().build().relaxed().digest(),
                        byIndex().build().withSense(Sense.MINIMIZE).digest());
    }

    @Test
    void entriesThatCancelExactlyAreDropped() {
        LinearProgram program =
                byIndex().addEntry(0, 0, -0.1).addEntry(0, 0, -0.2).build();
        assertThat(program.matrix().entryCount()).isEqualTo(1);
        assertThat(program.matrix().end(0)).isZero();
    }

    @Test
    void aSumOfAHundredThousandTermsOverflowsNoStack() {
        ModelBuilder model = LinearProgram.builder();
        Expression sum = Expression.ZERO;
        for (int j = 0; j < 100_000; j++) sum = sum.plus(model.variable("x" + j));
        model.row("all", sum).equalTo(1);
        assertThat(model.build().matrix().entryCount()).isEqualTo(100_000);
    }

    @Test
    void refusesWhatIsNoProgram() {
        assertThatThrownBy(() -> byIndex().setCost(0, Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> byIndex().setLower(0, POSITIVE_INFINITY)).hasMessageContaining("lower bound");
        assertThatThrownBy(() -> byIndex().setCost(0, Rational.parse("1e400"))).hasMessageContaining("too large");
        BulkBuilder twice = byIndex();
        twice.addVariable("x");
        assertThatThrownBy(twice::build).hasMessageContaining("two variables are named 'x'");
        Variable foreign = LinearProgram.builder().variable("z");
        assertThatThrownBy(() -> LinearProgram.builder().minimize(foreign)).hasMessageContaining("another model");
    }
}
