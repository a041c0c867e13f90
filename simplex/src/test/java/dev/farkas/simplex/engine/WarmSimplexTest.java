package dev.farkas.simplex.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.simplex.Runs;
import dev.farkas.simplex.form.Lp;
import dev.farkas.solve.Farkas;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarmSimplexTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** A covering program in which each row has three neighbouring variables, so that any size is solved quickly. */
    private static LinearProgram band(int size) {
        Random random = new Random(size);
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int j = 0; j < size; j++) model.addVariable("x" + j, 1 + random.nextDouble(), 0, 1);
        for (int i = 0; i < size; i++) {
            model.addRow("r" + i, 1, NONE);
            for (int k = 0; k < 3; k++) model.addEntry(i, (i + k) % size, 1 + random.nextDouble());
        }
        return model.build();
    }

    /** The larger size has the factorisation keep its updates by columns too. */
    @ParameterizedTest
    @ValueSource(ints = {60, 4100})
    void trialsFromAMarkAgreeWithFreshSolvesAndStopAtACutoff(int size) {
        LinearProgram program = band(size);
        Runs.with(run -> {
            WarmSimplex simplex = new WarmSimplex(Lp.of(program), run);
            assertThat(simplex.solve(NONE, Tolerances.STANDARD, Long.MAX_VALUE)).isEqualTo(Verdict.OPTIMAL);
            double base = Farkas.solve(program).objective().getAsDouble();
            simplex.mark();
            for (int j = 0; j < 6; j++) {
                LinearProgram changed =
                        program.toBuilder().setLower(j, 1).setLower(j + 20, 1).build();
                double expected = Farkas.solve(changed).objective().getAsDouble();
                double[] point = new double[2 * size];
                simplex.setBounds(j, 1, 1);
                simplex.setBounds(j + 20, 1, 1);
                assertThat(simplex.solve((base + expected) / 2, Tolerances.STANDARD, 1000))
                        .isEqualTo(Verdict.CUT_OFF);
                assertThat(simplex.bound()).isBetween((base + expected) / 2, expected + 1e-6);
                simplex.rewind();
                assertThat(simplex.solve(NONE, Tolerances.STANDARD, 1000)).isEqualTo(Verdict.OPTIMAL);
                simplex.readPoint(point);
                double objective = 0;
                for (int k = 0; k < size; k++) objective += program.costs().get(k) * point[k];
                assertThat(objective).isCloseTo(expected, within(1e-6));

                simplex.setBounds(j, 0, 1);
                simplex.setBounds(j + 20, 0, 1);
                simplex.rewind();
                long iterations = run.budget().iterations();
                assertThat(simplex.solve(NONE, Tolerances.STANDARD, 1000)).isEqualTo(Verdict.OPTIMAL);
                assertThat(run.budget().iterations()).isEqualTo(iterations);
            }
        });
    }
}
