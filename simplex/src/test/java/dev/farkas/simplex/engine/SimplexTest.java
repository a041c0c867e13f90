package dev.farkas.simplex.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.Runs;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.oversight.CycleWatch;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Farkas;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimplexTest {
    @Property(seed = "1", tries = 300)
    void oneEngineFollowsASeriesOfChanges(@ForAll long seed) {
        LinearProgram first = RandomPrograms.of(seed, 15);
        if (first.variableCount() == 0) return;
        Runs.with(run -> {
            Random random = new Random(seed);
            BulkBuilder model = first.toBuilder();
            Simplex engine = new Simplex(Lp.of(first), true, run);
            for (int change = 0; change < 10; change++) {
                int index = random.nextInt(first.variableCount() + first.rowCount());
                double lower = random.nextBoolean() ? -random.nextInt(4) : Double.NEGATIVE_INFINITY;
                double upper = random.nextBoolean() ? random.nextInt(4) : Double.POSITIVE_INFINITY;
                engine.setBounds(index, lower, upper);
                if (index < first.variableCount()) {
                    int cost = random.nextInt(5) - 2;
                    engine.setCost(index, first.sense().sign() * cost);
                    model.setLower(index, lower).setUpper(index, upper).setCost(index, cost);
                } else {
                    int row = index - first.variableCount();
                    model.setRowLower(row, lower).setRowUpper(row, upper);
                }
                LinearProgram changed = model.build();
                Method method = random.nextBoolean() ? Method.DUAL : Method.PRIMAL;
                Verdict verdict = engine.solve(method, new Tolerances(1e-10, 1e-10, 1e-11), Long.MAX_VALUE);
                assertThat(verdict.name())
                        .isEqualTo(Farkas.solve(changed).status().name());
                if (verdict != Verdict.OPTIMAL) continue;
                assertThat(changed.check(Runs.optimal(changed, engine.solution()), Precision.TOLERANCE)
                                .fault())
                        .isEmpty();
            }
        });
    }

    @Test
    void aCycleIsReportedWithItsLengthButOneRevisitIsNot() {
        CycleWatch watch = new CycleWatch();
        long found = 0;
        for (int step = 0; step < 100 && found == 0; step++) found = watch.record(step < 10 ? -step : step % 7);
        assertThat(found).isEqualTo(7);
        watch.reset();
        for (long hash : new long[] {1, 2, 3, 4, 3, 5, 6, 7, 8}) {
            assertThat(watch.record(hash)).isZero();
        }
    }
}
