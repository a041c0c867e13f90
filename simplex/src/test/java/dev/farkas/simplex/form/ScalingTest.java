package dev.farkas.simplex.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.solve.Budget;
import org.junit.jupiter.api.Test;

class ScalingTest {
    /** Returns the factor for a hundred costs of 1 and one other. */
    private static double costFactor(double other) {
        BulkBuilder model = LinearProgram.bulkBuilder();
        int row = model.addRow("r", 1, 2);
        for (int j = 0; j <= 100; j++) model.addEntry(row, model.addVariable("x" + j, j == 0 ? other : 1, 0, 1), 1);
        return Scaling.of(Lp.of(model.build()), Budget.unlimited()).cost;
    }

    @Test
    void oneLargeCostLowersAllButAPenaltyDoesNotDrownTheOthers() {
        assertThat(costFactor(1e3)).isEqualTo(1);
        assertThat(1e8 * costFactor(1e8)).isBetween(1e5, 1e6);
        assertThat(costFactor(1e15)).isBetween(5e-4, 2e-3);
    }
}
