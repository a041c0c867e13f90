package dev.farkas.duality.robust;

import static dev.farkas.duality.Fixtures.EXACT;
import static dev.farkas.duality.Fixtures.solveExactly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.duality.Fixtures;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RobustProgramTest {
    /** A set, and points of it that include all its vertices. */
    private record Known(Uncertainty set, List<int[]> scenarios) {}

    private static Known known(LinearProgram program, Random random) {
        int n = program.variableCount();
        int kind = random.nextInt(3);
        if (kind == 2) return hull(program, random);
        int[] deviations = random.ints(n, 0, 3).toArray();
        int budget = kind == 0 ? n : random.nextInt(3);
        List<int[]> scenarios = new ArrayList<>();
        for (int code = 0; code < Math.pow(3, n); code++) {
            int[] signs = new int[n];
            for (int j = 0, rest = code; j < n; j++, rest /= 3) signs[j] = rest % 3 - 1;
            if (Arrays.stream(signs).map(Math::abs).sum() > budget) continue;
            scenarios.add(
                    IntStream.range(0, n).map(j -> signs[j] * deviations[j]).toArray());
        }
        RealVector vector =
                RealVector.of(Arrays.stream(deviations).asDoubleStream().toArray());
        return new Known(kind == 0 ? Uncertainty.interval(vector) : Uncertainty.budgeted(vector, budget), scenarios);
    }

    /** The convex hull of three points, with their weights as helping variables. */
    private static Known hull(LinearProgram program, Random random) {
        BulkBuilder set = LinearProgram.bulkBuilder();
        for (String name : program.variableNames()) {
            set.addEntry(
                    set.addRow(name, 0, 0),
                    set.addVariable(name, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                    -1);
        }
        int total = set.addRow("total", 1, 1);
        List<int[]> corners = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            corners.add(random.ints(program.variableCount(), -1, 2).toArray());
            int weight = set.addVariable("weight" + k);
            set.addEntry(total, weight, 1);
            for (int j = 0; j < program.variableCount(); j++) set.addEntry(j, weight, corners.get(k)[j]);
        }
        return new Known(Uncertainty.polyhedral(program, set.build()), corners);
    }

    @Property(seed = "1", tries = 400)
    void theCounterpartHasTheOptimumOfAllScenariosTogether(@ForAll long seed) {
        LinearProgram program = RandomPrograms.of(seed, 4);
        int n = program.variableCount();
        if (n == 0 || program.rowCount() == 0) return;
        Random random = new Random(seed);
        int row = random.nextInt(program.rowCount());
        Known ofRow = known(program, random);
        Known ofCosts = known(program, random);
        RobustProgram robust = RobustProgram.of(program).withRow(row, ofRow.set).withCosts(ofCosts.set);

        BulkBuilder all = program.toBuilder()
                .setRowLower(row, Double.NEGATIVE_INFINITY)
                .setRowUpper(row, Double.POSITIVE_INFINITY);
        for (int[] scenario : ofRow.scenarios) {
            int copy = all.addRow(
                    "case" + all.rowCount(),
                    program.rowLower().get(row),
                    program.rowUpper().get(row));
            for (int j = 0; j < n; j++) {
                all.addEntry(copy, j, program.entry(row, j)).addEntry(copy, j, scenario[j]);
            }
        }
        int sense = program.sense().sign();
        int harm = all.addVariable("harm", 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int[] scenario : ofCosts.scenarios) {
            int copy = all.addRow("case" + all.rowCount(), 0, Double.POSITIVE_INFINITY);
            all.addEntry(copy, harm, sense);
            for (int j = 0; j < n; j++) all.addEntry(copy, j, -sense * scenario[j]);
        }
        Result<LinearCertificate> expected = solveExactly(all.build());
        Result<LinearCertificate> result = solveExactly(robust.counterpart());
        assertThat(result.status()).isEqualTo(expected.status());
        assertThat(result.exactObjective()).isEqualTo(expected.exactObjective());
        if (result.certificate().orElseThrow() instanceof LinearCertificate.Optimal optimal) {
            assertThat(robust.worstObjective(optimal.point(), EXACT).value()).isEqualTo(expected.exactObjective());
        }
    }

    @Test
    void theWorstCaseSpendsTheBudgetWhereItHurtsMost() {
        RobustProgram robust =
                RobustProgram.of(Fixtures.prices()).withRow(0, Uncertainty.budgeted(RealVector.of(1, 1), 1.5));
        WorstCase worst = robust.highestActivity(0, RealVector.of(1, 2), EXACT);
        assertThat(worst.value()).contains(Rational.of(25, 2));
        assertThat(worst.changes()).isEqualTo(RealVector.of(0.5, 1));
        assertThat(robust.lowestActivity(0, RealVector.of(1, 2), EXACT).value()).contains(Rational.of(15, 2));
    }

    @Test
    void anEmptySetIsRefused() {
        BulkBuilder set = LinearProgram.bulkBuilder();
        set.addVariable("p1", 0, 2, 1);
        assertThatThrownBy(() -> RobustProgram.of(Fixtures.prices())
                        .withCosts(Uncertainty.polyhedral(Fixtures.prices(), set.build())))
                .hasMessageContaining("empty");
    }
}
