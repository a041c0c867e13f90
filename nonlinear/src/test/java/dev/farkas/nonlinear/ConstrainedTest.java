package dev.farkas.nonlinear;

import static dev.farkas.nonlinear.Published.dot;
import static dev.farkas.nonlinear.Solves.assertOptimum;
import static dev.farkas.nonlinear.Solves.settings;
import static dev.farkas.nonlinear.Solves.solve;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstrainedTest {
    private static final List<String> GENERAL =
            List.of("interior-point", "augmented-lagrangian", "augmented-lagrangian method=lbfgs");

    private final NonlinearProgram.Builder builder = NonlinearProgram.builder();

    @ParameterizedTest
    @EnumSource
    void eachMethodReachesThePublishedOptimum(Published problem) {
        for (String method : GENERAL) {
            assertOptimum(Farkas.solve(problem.program(), settings(method + " fallback=off")), problem.optimum);
        }
    }

    @Test
    void dualsAreRatesOfChangeInEitherSense() {
        Term x = builder.variable("x");
        Term y = builder.variable("y");
        builder.row("a", x.square().minus(y.times(2))).atMost(4);
        builder.row("b", y.square().minus(x.times(7))).atMost(8);
        builder.row("c", x.plus(y)).atLeast(1);
        for (String method : GENERAL) {
            for (int sign : new int[] {-1, 1}) {
                Result<NonlinearCertificate> result =
                        solve(sign < 0 ? builder.minimize(x.plus(y).times(-1)) : builder.maximize(x.plus(y)), method);
                NonlinearCertificate.Kkt kkt = assertOptimum(result, 10 * sign);
                assertThat(kkt.claim()).isEqualTo(Status.OPTIMAL);
                assertThat(kkt.point().toArray()).containsExactly(new double[] {4, 6}, within(1e-7));
                assertThat(kkt.duals().toArray())
                        .containsExactly(new double[] {sign * 19.0 / 82, sign * 5.0 / 41, 0}, within(1e-7));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"interior-point", "augmented-lagrangian", "reduced-space", "newton", "lbfgs", "steepest-descent"
            })
    void noMethodCallsASaddleOrAnInflectionAMinimum(String method) {
        Term x = builder.variable("x");
        assertThat(solve(builder.minimize(x.pow(3)), method).status()).isEqualTo(Status.STATIONARY);
        builder.minimize(x.square().minus(builder.variable("y").square()));
        assertThat(solve(builder, method).status()).isIn(Status.STATIONARY, Status.UNBOUNDED);
    }

    @Test
    void aMaximumOnABoundIsLeft() {
        builder.minimize(builder.variable("x").between(0, 1).square().times(-1));
        assertOptimum(solve(builder, "interior-point"), -1);
        for (String method : GENERAL) {
            Result<?> result = solve(builder, method);
            assertThat(result.status())
                    .isEqualTo(result.objective().orElseThrow() < -0.5 ? Status.LOCALLY_OPTIMAL : Status.STATIONARY);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interior-point",
                "augmented-lagrangian",
                "reduced-space",
                "newton",
                "newton full-step=on",
                "lbfgs"
            })
    void aStepOutsideTheDomainIsShortenedAndAStartOutsideIsNamed(String method) {
        Term x = builder.variable("x").startingAt(10);
        assertOptimum(solve(builder.minimize(x.minus(x.then(Operator.LOG))), method), 1);
        Result<?> outside = solve(builder.minimize(x.times(-1).then(Operator.SQRT)), method);
        assertThat(outside.status()).isEqualTo(Status.FAILED);
        assertThat(outside.message()).contains("the objective is undefined at x = 10.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"interior-point", "augmented-lagrangian", "newton", "lbfgs", "steepest-descent"})
    void aFunctionWithNoFloorEndsInFailure(String method) {
        Term x = builder.variable("x").startingAt(-1);
        assertThat(solve(builder.minimize(x.pow(3).plus(x)), method).message().orElseThrow())
                .contains("may be unbounded");
    }

    @Test
    void restorationGetsOutOfTheTrapOfWaechterAndBiegler() {
        Term x = builder.variable("x").startingAt(-0.4);
        builder.row("a", x.square().minus(builder.variable("s").atLeast(0).startingAt(0.1)))
                .equalTo(1);
        builder.row("b", x.minus(builder.variable("t").atLeast(0).startingAt(0.1)))
                .equalTo(0.5);
        builder.minimize(x);
        Result<NonlinearCertificate> result = solve(builder, "interior-point");
        assertOptimum(result, 1);
        assertThat(result.statistics()).containsKey("restorations");
    }

    @Test
    void discsThatDoNotMeetAreLocallyInfeasible() {
        Term x = builder.variable("x").startingAt(1);
        Term y = builder.variable("y").startingAt(1);
        builder.row("left", x.square().plus(y.square())).atMost(1);
        builder.row("right", x.minus(3).square().plus(y.square())).atMost(1);
        builder.minimize(y);
        for (String method : GENERAL) {
            assertThat(solve(builder, method).status()).as(method).isEqualTo(Status.LOCALLY_INFEASIBLE);
        }
    }

    @Test
    void aQuadraticProgramWithNoOptimumGetsItsProofThroughTheSimplexMethod() {
        Term x = builder.variable("x");
        Term y = builder.variable("y").atLeast(0);
        builder.row("a", x.plus(y)).atLeast(2);
        assertProved(builder.minimize(x.square().minus(y)), Status.UNBOUNDED);
        assertProved(builder.minimize(x.square().minus(y.square())), Status.UNBOUNDED);
        builder.row("b", x.plus(y)).atMost(1);
        assertProved(builder.minimize(x.square()), Status.INFEASIBLE);
        assertThat(solve(builder, "interior-point fallback=off").status()).isEqualTo(Status.FAILED);
    }

    private static void assertProved(NonlinearProgram.Builder builder, Status status) {
        Result<?> result = solve(builder, "interior-point");
        assertThat(result.status()).as("%s", result).isEqualTo(status);
        assertThat(result.fallbacks()).containsExactly("the dual simplex method");
    }

    @Test
    void aLimitLeavesTheLastFeasiblePoint() {
        Result<?> result = Farkas.solve(Published.ROSENBROCK.program(), settings("newton iteration-limit=3"));
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.verified()).isEqualTo(Verification.SOLUTION);
        assertThat(result.objective().orElseThrow()).isBetween(0.1, 24.2);
    }

    @Test
    void presolveGivesTheDualsOfTheRowsThatItRemoves() {
        List<Term> x = new ArrayList<>();
        for (int j = 0; j < 4; j++) x.add(builder.variable("x" + j).between(0, 5));
        builder.row("forcing", dot(x, 1, 2, 0, 0)).atMost(0);
        builder.row("then single", dot(x, 1, 0, 2, 0)).atMost(2);
        builder.row("idle", Term.sum(x)).atMost(99);
        builder.minimize(Term.sum(x.stream().map(v -> v.minus(3).square()).toList()));
        Result<NonlinearCertificate> result = solve(builder, "interior-point fallback=off");
        assertThat(assertOptimum(result, 22).duals().toArray()).containsExactly(new double[] {-4, -2, 0}, within(1e-6));
        assertThat(result.statistics()).containsEntry("presolve_rows_removed", 3L);
    }

    /** Small whole numbers make degenerate, dependent, infeasible and unbounded programs common. */
    @Property(seed = "8", tries = 100)
    void linearAndQuadraticProgramsAgreeWithOtherMethods(@ForAll long seed) {
        Random random = new Random(seed);
        BulkBuilder linear = LinearProgram.bulkBuilder();
        NonlinearProgram.Builder twin = NonlinearProgram.builder();
        List<Term> x = new ArrayList<>();
        double[] costs = random.ints(6, -3, 4).asDoubleStream().toArray();
        for (int j = 0; j < costs.length; j++) {
            double least = random.nextInt(5) == 0 ? -POSITIVE_INFINITY : 0;
            double most = random.nextBoolean() ? POSITIVE_INFINITY : random.nextInt(4);
            linear.addVariable("x" + j, costs[j], least, most);
            x.add(twin.variable("x" + j).between(least, most));
        }
        for (int i = 0; i < 4; i++) {
            double[] row = random.doubles(costs.length)
                    .map(u -> u < 0.5 ? 0 : random.nextInt(7) - 3)
                    .toArray();
            double most = random.nextInt(4);
            double least = random.nextBoolean() ? -POSITIVE_INFINITY : most - random.nextInt(2);
            linear.addRow("r" + i, least, most);
            for (int j = 0; j < row.length; j++) linear.addEntry(i, j, row[j]);
            twin.row("r" + i, dot(x, row)).between(least, most);
        }
        Result<?> simplex = Farkas.solve(linear.build());
        assertSame(Farkas.solve(linear.build(), settings("interior-point")), simplex);
        assertSame(solve(twin.minimize(dot(x, costs)), "interior-point"), simplex);
        twin.minimize(dot(x, costs)
                .plus(x.get(0).minus(x.get(1)).square())
                .plus(x.get(2).square()));
        Result<?> quadratic = solve(twin, "interior-point");
        assertSame(solve(twin, "interior-point presolve=off"), quadratic);
        if (quadratic.status() == Status.OPTIMAL) assertSame(solve(twin, "augmented-lagrangian"), quadratic);
    }

    private static void assertSame(Result<?> result, Result<?> expected) {
        assertThat(result.status())
                .as("%s", result)
                .isEqualTo(expected.status())
                .isNotIn(Status.FAILED, Status.LIMIT);
        assertThat(result.objective().orElse(0)).isCloseTo(expected.objective().orElse(0), within(1e-5));
        if (result.status() == Status.OPTIMAL) assertThat(result.fallbacks()).isEmpty();
    }
}
