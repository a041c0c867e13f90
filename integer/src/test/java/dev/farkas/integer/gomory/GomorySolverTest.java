package dev.farkas.integer.gomory;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.integer.samples.Enumeration;
import dev.farkas.integer.samples.Enumeration.Point;
import dev.farkas.integer.samples.SmallPrograms;
import dev.farkas.integer.samples.SmallPrograms.Kind;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.number.Rational;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Listener;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GomorySolverTest {
    private static final Settings GOMORY = Settings.defaults()
            .withAlgorithm("gomory")
            .withPrecision(Precision.EXACT)
            .with(Settings.ITERATION_LIMIT, 100_000L);

    private static void assertSolves(LinearProgram program, Optional<Point> optimum) {
        Result<LinearCertificate> result = Farkas.solve(program, GOMORY);
        assertThat(result.status())
                .as("%s: %s", program, result)
                .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(program.check(result.certificate().orElseThrow(), Precision.EXACT)
                        .objective())
                .as("%s", program)
                .isEqualTo(optimum.map(Point::objective));
        assertThat(result.bound()).isEqualTo(result.objective());
        assertThat(result.verified()).isEqualTo(Verification.EXACT);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithEnumeration(Kind kind) {
        for (long seed = 0; seed < 400; seed++) {
            LinearProgram program = SmallPrograms.of(kind, seed);
            assertSolves(program, Enumeration.of(program).optimum());
        }
    }

    @Test
    void freeAndOneSidedVariablesMayBeHeldByRowsAlone() {
        for (long seed = 0; seed < 500; seed++) {
            LinearProgram program = SmallPrograms.any(seed);
            BulkBuilder freed = program.toBuilder();
            for (int j = 0; j < program.variableCount(); j++) {
                int row = freed.addRow(
                        "bounds" + j, program.lower().get(j), program.upper().get(j));
                freed.addEntry(row, j, 1);
                if ((seed + j) % 3 != 0) freed.setLower(j, NEGATIVE_INFINITY);
                if ((seed + j) % 3 != 1) freed.setUpper(j, POSITIVE_INFINITY);
            }
            assertSolves(freed.build(), Enumeration.of(program).optimum());
        }
    }

    @Test
    void numbersTooLongForALongAreExact() {
        Rational nudge = Rational.parse("1e-25");
        for (long seed = 0; seed < 100; seed++) {
            LinearProgram program = SmallPrograms.of(seed % 2 == 0 ? Kind.MIXED : Kind.FIXED_CHARGE, seed);
            BulkBuilder nudged = program.toBuilder();
            for (int j = 0; j < program.variableCount(); j++) {
                if (!program.isInteger(j)) nudged.addEntry(0, j, nudge);
            }
            assertSolves(nudged.build(), Enumeration.of(nudged.build()).optimum());
        }
    }

    @Test
    void aRegionWithALineIsSolvedUnlessTheObjectiveFallsAlongIt() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").free().integer();
        Variable y = model.variable("y").free().integer();
        Variable z = model.variable("z").integer();
        model.row("r", x.times(6).plus(-10, y).plus(7, z)).equalTo(1);
        assertThat(Farkas.solve(model.minimize(z).build(), GOMORY).objective()).hasValue(1);
        assertThat(Farkas.solve(model.minimize(x).build(), GOMORY).status()).isEqualTo(Status.UNBOUNDED);
        z.atMost(0);
        assertThat(Farkas.solve(model.build(), GOMORY).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aFreeVariableNeedHaveNoLeastValueAtTheOptimum() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").free().integer();
        Variable y = model.variable("y").integer();
        model.row("r", x.times(3).plus(2, y)).atMost(4);
        model.row("s", y.times(2)).atLeast(3);
        assertThat(Farkas.solve(model.minimize(y).build(), GOMORY).objective()).hasValue(2);
    }

    /** Cook, Kannan and Schrijver showed that no finite number of split cuts proves that y is 0. */
    private static LinearProgram tetrahedron() {
        ModelBuilder model = LinearProgram.builder();
        Variable a = model.variable("a").integer();
        Variable b = model.variable("b").integer();
        Variable y = model.variable("y");
        model.row("first", a.minus(y)).atLeast(0);
        model.row("second", b.minus(y)).atLeast(0);
        model.row("third", a.plus(b).plus(y)).atMost(2);
        return model.maximize(y).build();
    }

    @Test
    void theSweepEndsWhereMixedIntegerCutsCannot() {
        Result<LinearCertificate> result = Farkas.solve(tetrahedron(), GOMORY);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).hasValue(0);
        assertThat(result.fallbacks()).containsExactly("lexicographic sweep");
    }

    @Test
    void withNoFallbackItStopsAtItsLimitWithABound() {
        Settings pure = GOMORY.with(Settings.FALLBACK, false).with(Settings.ITERATION_LIMIT, 1000L);
        Result<LinearCertificate> result = Farkas.solve(tetrahedron(), pure);
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.bound().orElseThrow()).isStrictlyBetween(0.0, 0.1);
    }

    @Test
    void theBoundAtAnyLimitIsValid() {
        int bounds = 0;
        for (long seed = 0; seed < 300; seed++) {
            LinearProgram program = SmallPrograms.any(seed);
            Result<LinearCertificate> result = Farkas.solve(program, GOMORY.with(Settings.ITERATION_LIMIT, seed % 9));
            Optional<Point> optimum = Enumeration.of(program).optimum();
            if (result.status() != Status.LIMIT || result.bound().isEmpty() || optimum.isEmpty()) continue;
            double room =
                    optimum.get().objective().doubleValue() - result.bound().getAsDouble();
            assertThat(program.sense().sign() * room + 0.0).as("%s", program).isGreaterThanOrEqualTo(0);
            bounds++;
        }
        assertThat(bounds).isGreaterThan(30);
    }

    @Test
    void theTraceShowsTheTextbookCutsInTheUsersVariables() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").integer();
        Variable y = model.variable("y").integer();
        model.row("r1", x.times(1.5).plus(y)).atMost(3.25);
        model.row("r2", x.times(-3).plus(2, y)).atMost(0);
        List<String> lines = new ArrayList<>();
        Farkas.solve(model.maximize(y).build(), GOMORY.withListener(new Listener() {
            @Override
            public boolean wantsTrace() {
                return true;
            }

            @Override
            public void trace(String text) {
                lines.add(text);
            }
        }));
        assertThat(lines)
                .containsExactly(
                        "In whole numbers, r1 is 3 x + 2 y <= 6",
                        "Vertex with objective 3/2: x = 1, y = 3/2",
                        "Cut 1, by rounding the row of the objective: y <= 1",
                        "Vertex with objective 1: x = 2/3, y = 1",
                        "Cut 2, by rounding the row of x: x - y >= 0",
                        "Integer point with objective 1: x = 1, y = 1");
    }

    @Test
    void aLargeModelIsRefusedWithAdvice() {
        BulkBuilder model = LinearProgram.bulkBuilder();
        for (int j = 0; j < 5000; j++) model.setInteger(model.addVariable("x" + j), true);
        assertThatThrownBy(() -> Farkas.solve(model.build(), GOMORY))
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll("5000 x 5000", "branch-and-cut");
    }
}
