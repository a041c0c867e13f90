package dev.farkas.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Status;
import dev.farkas.simplex.samples.Transport;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RaceTest {
    private static final Settings TWO = Settings.defaults().withThreads(2);

    /** Zero is feasible and the most profitable column is a ray, which the primal method sees at once. */
    private static LinearProgram easyForThePrimal() {
        Random random = new Random(1);
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int i = 0; i < 80; i++) model.addRow("r" + i, Double.NEGATIVE_INFINITY, 100);
        model.addVariable("ray", -1000, 0, Double.POSITIVE_INFINITY);
        for (int j = 0; j < 200; j++) {
            int column = model.addVariable("x" + j, -1 - random.nextInt(9), 0, Double.POSITIVE_INFINITY);
            for (int i = 0; i < 80; i++) model.addEntry(i, column, random.nextInt(99) - 45.5);
        }
        return model.build();
    }

    private static Result<LinearCertificate> assertRepeats(LinearProgram program, Settings settings) {
        Result<LinearCertificate> first = Farkas.solve(program, settings);
        assertThat(first.fallbacks()).contains("a race with the primal method");
        Result<LinearCertificate> alone = Farkas.solve(program);
        assertThat(first.status()).isEqualTo(alone.status());
        if (alone.status() == Status.OPTIMAL) {
            assertThat(first.objective()).hasValueCloseTo(alone.objective().orElseThrow(), within(1e-6));
        }
        for (int again = 0; again < 5; again++) {
            Result<LinearCertificate> next = Farkas.solve(program, settings);
            assertThat(next.iterations()).isEqualTo(first.iterations());
            assertThat(next.statistics().get("work"))
                    .isEqualTo(first.statistics().get("work"));
        }
        return first;
    }

    @Test
    void eitherMethodCanWinAndTheRunRepeats() {
        assertThat(assertRepeats(Transport.of(60), TWO).statistics()).containsEntry("races_won_by_primal", 0L);
        assertThat(assertRepeats(easyForThePrimal(), TWO.with(SimplexOptions.PRESOLVE, false))
                        .statistics())
                .containsEntry("races_won_by_primal", 1L);
    }

    @Test
    void thereIsNoRaceAgainstAChosenRuleOrWithoutFallbacks() {
        for (Settings settings : new Settings[] {TWO.with("pricing", "devex"), TWO.with("fallback", "off")}) {
            assertThat(Farkas.solve(Transport.of(60), settings).statistics()).doesNotContainKey("races_won_by_primal");
        }
    }

    @Test
    void aLimitStopsBothAndLeavesABasis() {
        Result<LinearCertificate> result = Farkas.solve(Transport.of(60), TWO.with(Settings.ITERATION_LIMIT, 10L));
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.iterations()).isLessThanOrEqualTo(10);
        assertThat(result.attachment(Basis.class)).isPresent();
    }
}
