package dev.farkas.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.integer.samples.Enumeration;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A search must not miss an optimum because a model's numbers are very small, very large or zero. */
class MagnitudesTest {
    private static final Settings DEFAULT = Settings.defaults().with("gap", "0");
    private static final List<Settings> SEARCHES = List.of(
            DEFAULT,
            DEFAULT.with("heuristics", "off").with("presolve", "off"),
            DEFAULT.withAlgorithm("branch-and-bound"));

    /** Small whole data round a hidden point, with a quarter of the entries and costs times a factor. */
    private static LinearProgram program(long seed, double entryFactor, double costFactor) {
        Random random = new Random(seed);
        BulkBuilder model = LinearProgram.bulkBuilder();
        int[] hidden = new int[3 + random.nextInt(3)];
        int continuous = random.nextInt(3);
        for (int j = 0; j < hidden.length; j++) {
            int upper = 1 + random.nextInt(3);
            hidden[j] = random.nextInt(upper + 1);
            model.addVariable("x" + j, draw(random, costFactor) + random.nextInt(9) - 4, 0, upper);
            model.setInteger(j, j >= continuous);
        }
        for (int i = 0, rows = 1 + random.nextInt(3); i < rows; i++) {
            model.addRow("r" + i);
            Rational activity = Rational.ZERO;
            for (int j = 0; j < hidden.length; j++) {
                double entry = draw(random, entryFactor);
                model.addEntry(i, j, entry);
                activity = activity.add(Rational.of(BigDecimal.valueOf(entry)).multiply(Rational.of(hidden[j])));
            }
            model.setRowUpper(i, activity.ceiling().add(Rational.of(random.nextInt(2))));
            if (random.nextInt(3) == 0) model.setRowLower(i, activity.floor());
        }
        return model.build();
    }

    private static double draw(Random random, double factor) {
        return (random.nextInt(9) - 4) * (random.nextInt(4) == 0 ? factor : 1);
    }

    private static double optimum(LinearProgram program) {
        return Enumeration.of(program).optimum().orElseThrow().objective().doubleValue();
    }

    private static double solved(LinearProgram program, Settings settings) {
        Result<LinearCertificate> result = Farkas.solve(program, settings);
        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        return result.objective().getAsDouble();
    }

    /** The result may be better than the optimum, by a point that is feasible only within the tolerance. */
    @Property(seed = "1", tries = 250)
    void tinyEntriesHideNoPoint(@ForAll long seed) {
        LinearProgram program = program(seed, Math.pow(10, -9 - Math.floorMod(seed, 9)), 1);
        double optimum = optimum(program);
        SEARCHES.forEach(search -> assertThat(solved(program, search)).isLessThan(optimum + 1e-4));
    }

    @Property(seed = "1", tries = 250)
    void hugeEntriesHideNoPoint(@ForAll long seed) {
        LinearProgram program = program(seed, Math.pow(10, 5 + Math.floorMod(seed, 5)), 1);
        double optimum = optimum(program);
        SEARCHES.forEach(search -> assertThat(solved(program, search)).isLessThan(optimum + 1e-4));
    }

    @Property(seed = "1", tries = 250)
    void objectivesOfBillionsAreToldApartByOne(@ForAll long seed) {
        LinearProgram program = program(seed, 1, 1e9);
        double optimum = optimum(program);
        SEARCHES.forEach(search -> assertThat(solved(program, search)).isCloseTo(optimum, within(0.5)));
    }

    @Property(seed = "1", tries = 150)
    void denseLazyConstraintsOnContinuousVariablesCountAsRows(@ForAll long seed) {
        LinearProgram program = program(seed, 0, 1);
        BulkBuilder visible = program.toBuilder();
        List<Constraint> hidden = IntStream.range(0, program.rowCount())
                .mapToObj(i -> denseRow(program, i))
                .toList();
        for (int i = 0; i < program.rowCount(); i++) {
            visible.setRowLower(i, Double.NEGATIVE_INFINITY).setRowUpper(i, Double.POSITIVE_INFINITY);
        }
        Settings lazy = Settings.defaults()
                .with(
                        IntegerOptions.LAZY_CONSTRAINTS,
                        () -> point -> hidden.stream().filter(point::violates).toList());
        for (Settings search : List.of(lazy, lazy.withPrecision(Precision.EXACT).with("proof", "off"))) {
            assertThat(solved(visible.build(), search)).isCloseTo(optimum(program), within(1e-4));
        }
    }

    private static Constraint denseRow(LinearProgram program, int row) {
        double[] values = new double[program.variableCount()];
        Arrays.setAll(values, j -> program.entry(row, j).doubleValue());
        return Terms.of(IntStream.range(0, values.length).toArray(), values)
                .between(program.rowLower().get(row), program.rowUpper().get(row));
    }
}
