package dev.farkas.duality.sensitivity;

import static dev.farkas.duality.Fixtures.EXACT;
import static dev.farkas.duality.Fixtures.solveExactly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.duality.Fixtures;
import dev.farkas.duality.sensitivity.Sensitivity.DualHolds;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SensitivityTest {
    private static final Rational HAIR = Rational.parse("1e-30");

    private static Sensitivity of(LinearProgram program) {
        return Sensitivity.of(solveExactly(program));
    }

    /**
     * Just inside each end, a warm solve needs no pivot and the basis survives. Just outside, it does not. An infinite
     * end is tried far out.
     */
    private static void assertSharp(
            Sensitivity sensitivity, Range range, Rational now, BiFunction<WhatIf, Rational, WhatIf> change) {
        for (int way = -1; way <= 1; way += 2) {
            Optional<Rational> end = way < 0 ? range.exactLowest() : range.exactHighest();
            Rational inside = end.map(value -> value.add(now.subtract(value).multiply(HAIR)))
                    .orElse(Rational.parse(way + "e12"));
            WhatIf.Outcome same = change.apply(sensitivity.whatIf(), inside).solve();
            assertThat(same.basisSurvives()).as("inside " + range).isTrue();
            assertThat(same.result().exactObjective())
                    .isEqualTo(solveExactly(same.program()).exactObjective());
            if (end.isEmpty()) continue;
            WhatIf.Outcome other = change.apply(sensitivity.whatIf(), end.get().add(HAIR.multiply(Rational.of(way))))
                    .solve();
            // Past a singular end of an entry's range the same basis can be optimal again, so that end itself is tried.
            boolean ends = !other.basisSurvives()
                    || !change.apply(sensitivity.whatIf(), end.get()).solve().basisSurvives();
            assertThat(ends).as("outside " + range).isTrue();
            assertThat(other.result().exactObjective())
                    .isEqualTo(solveExactly(other.program()).exactObjective());
        }
    }

    @Property(seed = "1", tries = 400)
    void eachRangeEndsJustWhereTheBasisDoes(@ForAll long seed) {
        LinearProgram program = RandomPrograms.of(seed, 6);
        if (program.rowCount() * program.variableCount() == 0
                || solveExactly(program).status() != Status.OPTIMAL) {
            return;
        }
        Sensitivity sensitivity = of(program);
        Random random = new Random(seed);
        int i = random.nextInt(program.rowCount());
        int j = random.nextInt(program.variableCount());
        assertSharp(
                sensitivity,
                sensitivity.costRange(j),
                program.costs().exact(j),
                (whatIf, value) -> whatIf.cost(j, value));
        assertSharp(
                sensitivity,
                sensitivity.entryRange(i, j),
                program.entry(i, j),
                (whatIf, value) -> whatIf.entry(i, j, value));
        sensitivity
                .rhs(i)
                .ifPresent(side -> assertSharp(
                        sensitivity, sensitivity.rhsRange(i), side, (whatIf, value) -> whatIf.rhs(i, value)));
    }

    /** This uses no basis at all: within its range a price is the slope of the optimum, found by cold solves. */
    @Property(seed = "2", tries = 300)
    void aPriceIsTheSlopeOverItsRangeInEitherPrecision(@ForAll long seed) {
        LinearProgram program = RandomPrograms.of(seed, 6);
        Result<LinearCertificate> result = solveExactly(program);
        if (result.status() != Status.OPTIMAL) return;
        Sensitivity exact = Sensitivity.of(result, EXACT);
        Sensitivity rounded = Sensitivity.of(result, Settings.defaults());
        for (int i = 0; i < program.rowCount(); i++) {
            assertClose(rounded.rhsRange(i), exact.rhsRange(i), rounded.rhs(i).equals(exact.rhs(i)));
            Optional<Rational> end = exact.rhsRange(i).exactHighest();
            if (end.isEmpty()) continue;
            Rational gain = exact.duals()
                    .exact(i)
                    .multiply(end.get().subtract(exact.rhs(i).orElseThrow()));
            assertThat(solveExactly(exact.whatIf().rhs(i, end.get()).model().build())
                            .exactObjective())
                    .contains(result.exactObjective().orElseThrow().add(gain));
        }
        for (int j = 0; j < program.variableCount(); j++) assertClose(rounded.costRange(j), exact.costRange(j), true);
    }

    private static void assertClose(Range rounded, Range exact, boolean comparable) {
        if (!comparable) return; // the activity is midway between two sides
        double size = 1
                + Math.abs(exact.exactLowest().orElse(Rational.ZERO).doubleValue())
                + Math.abs(exact.exactHighest().orElse(Rational.ZERO).doubleValue());
        assertThat(rounded.lowest()).isCloseTo(exact.lowest(), within(1e-7 * size));
        assertThat(rounded.highest()).isCloseTo(exact.highest(), within(1e-7 * size));
    }

    /** The optimum is unique just if no variable can vary over the points that are as good. */
    @Property(seed = "3", tries = 400)
    void uniquenessAgreesWithTheExtentOfTheOptimalFace(@ForAll long seed, @ForAll Precision precision) {
        LinearProgram program = RandomPrograms.of(seed, 5);
        Result<LinearCertificate> result = solveExactly(program);
        if (result.status() != Status.OPTIMAL) return;
        BulkBuilder face = program.toBuilder().setConstant(0);
        int level = face.addRow("level");
        Rational optimum = result.exactObjective().orElseThrow();
        face.setRowLower(level, optimum.subtract(program.constant()))
                .setRowUpper(level, optimum.subtract(program.constant()));
        for (int j = 0; j < program.variableCount(); j++) {
            face.addEntry(level, j, program.costs().exact(j)).setCost(j, 0);
        }
        boolean unique = true;
        for (int j = 0; j < program.variableCount(); j++) {
            LinearProgram along = face.build().toBuilder().setCost(j, 1).build();
            Optional<Rational> least =
                    solveExactly(along.withSense(Sense.MINIMIZE)).exactObjective();
            unique &= least.isPresent()
                    && least.equals(
                            solveExactly(along.withSense(Sense.MAXIMIZE)).exactObjective());
        }
        Uniqueness found = Sensitivity.of(result, Settings.defaults().withPrecision(precision))
                .uniqueness();
        assertThat(found.isUnique()).isEqualTo(unique);
        found.otherOptimum()
                .ifPresent(point -> assertThat(face.build()
                                .check(new LinearCertificate.Feasible(point), precision)
                                .fault())
                        .isEmpty());
    }

    @Test
    void reportsTheTextbookFigures() {
        Sensitivity sensitivity = of(Fixtures.prices());
        assertThat(sensitivity.duals()).isEqualTo(RealVector.of(0.4, 1.4, 0));
        assertThat(sensitivity.costRange(0)).hasToString("[3/2, 9]");
        assertThat(sensitivity.rhsRange(0)).hasToString("[20/3, 35]");
        assertThat(sensitivity.rhsRange(2)).hasToString("[5, inf]");
        assertThat(sensitivity.slack(2)).contains(Rational.of(4));
        assertThat(sensitivity.dualHolds(0)).isEqualTo(DualHolds.BOTH_WAYS);
    }

    @Test
    void degeneracyMakesEveryPriceOneSided() {
        Sensitivity sensitivity =
                of(Fixtures.prices().toBuilder().setRowUpper(2, 5).build());
        for (int row = 0; row < 3; row++) {
            assertThat(sensitivity.dualHolds(row)).isIn(DualHolds.UPWARDS_ONLY, DualHolds.DOWNWARDS_ONLY);
        }
    }

    @Test
    void aRangeHasFractionsOnlyIfNoRoundingWentIntoIt() {
        Range rounded = Sensitivity.of(Farkas.solve(Fixtures.prices())).rhsRange(0);
        Range exact = of(Fixtures.prices()).rhsRange(0);
        assertThat(rounded.exactLowest()).isEmpty();
        assertThat(rounded.lowest()).isCloseTo(exact.exactLowest().orElseThrow().doubleValue(), within(1e-12));
    }

    @Test
    void aNewRowGoesToTheDualMethodAndANewColumnToThePrimal() {
        LinearProgram program = Fixtures.prices();
        Sensitivity sensitivity = Sensitivity.of(Farkas.solve(program));
        WhatIf cut = sensitivity.whatIf();
        cut.model().addEntry(cut.model().addRow("cut", 0, 1), 0, 1);
        assertThat(cut.solve().basisSurvives()).isFalse();
        assertThat(cut.solve().result().algorithm()).isEqualTo("dual");
        assertThat(cut.solve().result().objective()).hasValue(14.75);

        WhatIf product = sensitivity.whatIf();
        product.model().addEntry(1, product.model().addVariable("p3", 1, 0, Double.POSITIVE_INFINITY), 1);
        assertThat(product.solve().basisSurvives()).isTrue();
        assertThat(product.cost(2, Rational.of(2)).solve().result().algorithm()).isEqualTo("revised");
        assertThat(product.solve().result().objective()).hasValue(23.75);
    }
}
