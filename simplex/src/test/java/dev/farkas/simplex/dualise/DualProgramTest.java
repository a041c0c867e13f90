package dev.farkas.simplex.dualise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Status;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.Runs;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.engine.Method;
import dev.farkas.simplex.engine.Simplex;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.engine.Verdict;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Solution;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DualProgramTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Property(seed = "1", tries = 3000)
    void hasTheSameOptimumAndItsBasisNeedsNoFurtherPivot(@ForAll long seed, @ForAll boolean larger) {
        LinearProgram program = RandomPrograms.of(seed, larger ? 15 : 4);
        Result<LinearCertificate> expected = Farkas.solve(program);
        DualProgram dual = DualProgram.of(Lp.of(program));
        if (dual == null) return;
        Runs.with(run -> {
            Lp built = dual.build();
            Simplex simplex = new Simplex(built, true, run);
            Verdict verdict = simplex.solve(Method.DUAL, new Tolerances(1e-11, 1e-11, 1e-11), Long.MAX_VALUE);
            Solution solution = simplex.solution();
            Basis.Status[] basis = dual.primalBasis(solution).status;
            assertThat(Arrays.stream(basis).filter(Basis.Status.BASIC::equals)).hasSize(program.rowCount());
            assertThat(verdict == Verdict.OPTIMAL).isEqualTo(expected.status() == Status.OPTIMAL);
            if (verdict != Verdict.OPTIMAL) return;

            double value = 0;
            for (int j = 0; j < built.columnCount; j++) value += built.cost[j] * solution.point[j];
            double objective = expected.objective().orElseThrow();
            assertThat(built.labels.userObjective(value))
                    .isCloseTo(objective, within(1e-7 * (1 + Math.abs(objective))));
            Simplex primal = new Simplex(Lp.of(program), true, run);
            primal.setBasis(basis);
            long before = run.budget().iterations();
            assertThat(primal.solve(Method.DUAL, Tolerances.STANDARD, Long.MAX_VALUE))
                    .isEqualTo(Verdict.OPTIMAL);
            assertThat(run.budget().iterations()).isEqualTo(before);
        });
    }

    /** Fits a line to points by least absolute deviation. All but every tenth lie on 3 + 2t, so that is the fit. */
    private static LinearProgram fit(int points) {
        Random random = new Random(1);
        BulkBuilder model = LinearProgram.bulkBuilder();
        int intercept = model.addVariable("intercept", 0, -INFINITY, INFINITY);
        int slope = model.addVariable("slope", 0, -INFINITY, INFINITY);
        for (int t = 1; t <= points; t++) {
            double height = 3 + 2 * t + (t % 10 == 0 ? random.nextInt(100) - 50 : 0);
            int row = model.addRow("point" + t, height, height);
            model.addEntry(row, intercept, 1).addEntry(row, slope, t);
            model.addEntry(row, model.addVariable("over" + t, 1, 0, INFINITY), 1);
            model.addEntry(row, model.addVariable("under" + t, 1, 0, INFINITY), -1);
        }
        return model.build();
    }

    @Test
    void aFitHasOneRowForEachParameter() {
        Lp dual = Objects.requireNonNull(DualProgram.ifSmaller(Lp.of(fit(300)))).build();
        assertThat(dual.rowCount).isEqualTo(2);
        assertThat(dual.columnCount).isEqualTo(300);
    }

    @Test
    void aTallProgramIsDualisedUnlessThatIsForbidden() {
        Result<LinearCertificate> result = Farkas.solve(fit(300));
        assertThat(result.statistics()).containsEntry("dualised", 1L);
        LinearCertificate.Optimal optimal =
                (LinearCertificate.Optimal) result.certificate().orElseThrow();
        assertThat(optimal.point().get(0)).isCloseTo(3, within(1e-9));
        assertThat(optimal.point().get(1)).isCloseTo(2, within(1e-9));
        for (String key : new String[] {"dualise", "presolve"}) {
            assertThat(Farkas.solve(fit(300), Settings.defaults().with(key, "off"))
                            .statistics())
                    .doesNotContainKey("dualised");
        }
    }

    @Test
    void aLimitInTheDualProgramLeavesABasisOfTheGivenOne() {
        Settings settings = Settings.defaults().with(SimplexOptions.CRASH, false);
        Result<LinearCertificate> stopped = Farkas.solve(fit(300), settings.with(Settings.ITERATION_LIMIT, 1L));
        assertThat(stopped.status()).isEqualTo(Status.LIMIT);
        Basis basis = stopped.attachment(Basis.class).orElseThrow();
        assertThat(Farkas.solve(fit(300), settings.withStart(basis)).status()).isEqualTo(Status.OPTIMAL);
    }
}
