package dev.farkas.integer.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.integer.model.Mip;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.integer.samples.Enumeration;
import dev.farkas.integer.samples.SmallPrograms;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.plugin.Registry;
import dev.farkas.problem.Status;
import dev.farkas.solve.Budget;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each step, alone, against enumeration. */
class StepsTest {
    private static final int ENOUGH = 150;

    static List<String> steps() {
        return Registry.standard().names(PresolveStep.class);
    }

    /** Adds what presolve lives on to a program: a multiple of a row, and a continuous copy of a sum of integers. */
    private static LinearProgram redundant(long seed) {
        LinearProgram program = SmallPrograms.any(seed);
        Random random = new Random(seed);
        BulkBuilder model = program.toBuilder();
        int row = random.nextInt(program.rowCount());
        if (random.nextBoolean() && program.rowUpper().isFinite(row)) {
            int copy = model.addRow("copy");
            Rational factor = Rational.of(-2);
            model.setRowLower(
                    copy, program.rowUpper().exact(row).multiply(factor).add(Rational.of(random.nextInt(2))));
            for (int j = 0; j < program.variableCount(); j++) {
                model.addEntry(copy, j, program.entry(row, j).multiply(factor));
            }
        }
        if (random.nextBoolean()) {
            int link = model.addRow("link", random.nextBoolean() ? 0 : Double.NEGATIVE_INFINITY, 0);
            model.addEntry(link, model.addVariable("sum", random.nextInt(3) - 1, -1, 1 + random.nextInt(9)), -1);
            for (int j = 0; j < Math.min(program.variableCount(), 2); j++) {
                model.addEntry(link, j, 1 + random.nextInt(2));
            }
        }
        return model.build();
    }

    private static @Nullable Batch changesOf(String name, Mip mip, boolean mayRemovePoints) {
        Batch batch = new Batch(mip, mayRemovePoints, Budget.unlimited());
        if (mip.hasCrossedBounds()) return null;
        Registry.standard().find(PresolveStep.class, name).orElseThrow().get().reduce(mip, batch);
        return batch.changes() == 0 ? null : batch;
    }

    private static boolean contains(@Nullable Mip reduced, Enumeration.Point point) {
        if (reduced == null) return false;
        double[] x = IntStream.range(0, reduced.variableCount())
                .mapToDouble(j -> point.values().get(reduced.userIndex(j)))
                .toArray();
        double[] back = reduced.toUser(x);
        return IntStream.range(0, x.length)
                        .allMatch(j -> x[j] > reduced.lower(j) - 1e-7 && x[j] < reduced.upper(j) + 1e-7)
                && IntStream.range(0, back.length)
                        .allMatch(j -> Math.abs(back[j] - point.values().get(j)) < 1e-7)
                && reduced.rows().stream().allMatch(row -> row.violation(x) < 1e-7);
    }

    @ParameterizedTest
    @MethodSource("steps")
    void aStepKeepsAnOptimumAndWhereItMustEveryPoint(String name) {
        Settings alone = Settings.defaults().withAlgorithm("branch-and-bound").with("presolve", name);
        int changed = 0;
        for (long seed = 0; seed < 2000 && changed < ENOUGH; seed++) {
            LinearProgram program = redundant(seed);
            if (changesOf(name, Mip.of(program), true) == null) continue;
            changed++;
            Enumeration points = Enumeration.of(program);
            Result<LinearCertificate> result = Farkas.solve(program, alone);
            assertThat(result.status())
                    .as("seed %d", seed)
                    .isEqualTo(points.feasible().isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
            double optimum =
                    points.optimum().map(best -> best.objective().doubleValue()).orElse(0.0);
            assertThat(result.objective().orElse(0)).as("seed %d", seed).isCloseTo(optimum, within(1e-5));
            assertThat(result.statistics())
                    .as("points that the user's program refused")
                    .doesNotContainKey("doubtful_nodes");

            Batch careful = changesOf(name, Mip.of(program), false);
            if (careful == null) continue;
            Mip reduced = careful.apply();
            assertThat(points.feasible()).as("seed %d", seed).allMatch(point -> contains(reduced, point));
        }
        assertThat(changed).as("programs changed").isGreaterThanOrEqualTo(ENOUGH / 3);
    }
}
