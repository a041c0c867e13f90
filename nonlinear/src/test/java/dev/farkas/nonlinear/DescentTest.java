package dev.farkas.nonlinear;

import static dev.farkas.nonlinear.Solves.assertOptimum;
import static dev.farkas.nonlinear.Solves.settings;
import static dev.farkas.nonlinear.Solves.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.linear.StartingPoint;
import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import dev.farkas.nlp.UserFunction;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescentTest {
    private final NonlinearProgram.Builder builder = NonlinearProgram.builder();

    private static List<RealVector> path(Result<?> result) {
        return result.attachment(Iterates.class).orElseThrow().points();
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "armijo", "wolfe"})
    void eachMethodReachesPublishedOptimaWithEachLineSearch(String search) {
        for (String algorithm : List.of("newton", "lbfgs")) {
            for (Published problem : List.of(Published.ROSENBROCK, Published.BEALE, Published.WOOD)) {
                assertOptimum(Farkas.solve(problem.program(), settings(algorithm + " line-search=" + search)), 0);
            }
        }
        Result<NonlinearCertificate> steepest =
                Farkas.solve(Published.BEALE.program(), settings("steepest-descent line-search=" + search));
        assertThat(assertOptimum(steepest, 0).point().toArray()).containsExactly(new double[] {3, 0.5}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"newton", "reduced-space", "augmented-lagrangian", "interior-point"})
    void aGivenStartChoosesTheValley(String algorithm) {
        builder.minimize(builder.variable("x").startingAt(1.2).square().minus(1).square());
        Settings fromTheLeft = settings(algorithm).withStart(new StartingPoint(RealVector.of(-1.2)));
        assertThat(assertOptimum(solve(builder, algorithm), 0).point().get(0)).isCloseTo(1, within(1e-6));
        assertThat(assertOptimum(Farkas.solve(builder.build(), fromTheLeft), 0)
                        .point()
                        .get(0))
                .isCloseTo(-1, within(1e-6));
    }

    @Test
    void steepestDescentWithExactStepsZigzagsAtKantorovichsRate() {
        builder.minimize(builder.variable("x")
                .startingAt(10)
                .square()
                .plus(builder.variable("y").startingAt(1).square().times(10)));
        List<RealVector> path = path(solve(builder, "steepest-descent line-search=exact"));
        for (int k = 0; k < 10; k++) {
            assertThat(path.get(k).toArray())
                    .containsExactly(new double[] {10 * Math.pow(9.0 / 11, k), Math.pow(-9.0 / 11, k)}, within(1e-8));
        }
    }

    @Test
    void fullNewtonStepsAreThoseOfTheTextbookEvenWhenTheyDiverge() {
        // On sqrt(1 + x²), Newton's step takes x to -x³.
        builder.minimize(builder.variable("x").startingAt(2).square().plus(1).then(Operator.SQRT));
        Result<NonlinearCertificate> plain = solve(builder, "newton full-step=on");
        assertThat(path(plain).get(2).get(0)).isCloseTo(512, within(1e-6));
        assertThat(plain.status()).isEqualTo(Status.FAILED);
        assertOptimum(solve(builder, "newton"), 1);
    }

    @Test
    void newtonLeavesASaddleThatFullStepsAreDrawnTo() {
        builder.minimize(builder.variable("x")
                .startingAt(1)
                .square()
                .plus(builder.variable("y").square().minus(1).square()));
        assertThat(solve(builder, "newton full-step=on").status()).isEqualTo(Status.STATIONARY);
        assertOptimum(solve(builder, "newton"), 0);
    }

    @Test
    void aFunctionWithNoDerivativesIsSolvedByDifferences() {
        builder.minimize(Term.call(
                x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2),
                builder.variable("x").startingAt(-1.2),
                builder.variable("y").startingAt(1)));
        assertOptimum(solve(builder, "lbfgs"), 0);
        assertOptimum(solve(builder, "interior-point"), 0);
    }

    @Test
    void aFunctionOfManyArgumentsNeedsNoHessianUnderLbfgs() {
        UserFunction bowl = new UserFunction() {
            @Override
            public double value(double[] x) {
                return Arrays.stream(x).map(v -> v * v).sum();
            }

            @Override
            public void gradient(double[] x, double[] gradient) {
                Arrays.setAll(gradient, j -> 2 * x[j]);
            }
        };
        builder.minimize(Term.call(
                bowl,
                IntStream.range(0, 8000)
                        .mapToObj(j -> builder.variable("x" + j).startingAt(1))
                        .toArray(Term[]::new)));
        Result<NonlinearCertificate> result = solve(builder, "lbfgs");
        assertThat(result.status()).isEqualTo(Status.STATIONARY);
        assertThat(result.objective().orElseThrow()).isLessThan(1e-12);
        assertThatThrownBy(() -> solve(builder, "newton")).hasMessageContaining("use lbfgs");
    }

    private Result<NonlinearCertificate> solveWith(ToDoubleFunction<Line> rule) {
        return Farkas.solve(
                builder.build(), settings("newton").with(NonlinearOptions.LINE_SEARCH, () -> new LineSearch() {
                    @Override
                    public String name() {
                        return "own";
                    }

                    @Override
                    public double step(Line line) {
                        return rule.applyAsDouble(line);
                    }
                }));
    }

    @Test
    void aLineSearchCanBePluggedInAndABrokenOneEndsTheSolve() {
        Term x = builder.variable("x").startingAt(10);
        builder.minimize(x.minus(x.then(Operator.LOG)));
        assertOptimum(solveWith(Line::guess), 1);
        assertThat(solveWith(line -> Double.NaN).message()).contains("the line search 'own' chose the step NaN");
        assertThat(solveWith(line -> 0).status()).isEqualTo(Status.FAILED);
        assertThat(solveWith(line -> {
                            double step = 1;
                            while (line.value(step) > 0) step *= 0.999;
                            return step;
                        })
                        .message()
                        .orElseThrow())
                .contains("over 1000 evaluations");
    }

    @ParameterizedTest
    @CsvSource({"newton, HS28", "lbfgs, HS35", "steepest-descent, HS6", "reduced-space, HS6", "reduced-space, HS35"})
    void aMethodRefusesConstraintsThatItCannotKeep(String algorithm, Published problem) {
        assertThatThrownBy(() -> Farkas.solve(problem.program(), settings(algorithm)))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(algorithm + " cannot keep to");
    }

    @ParameterizedTest
    @ValueSource(strings = {"newton", "lbfgs", "steepest-descent"})
    void theReducedSpaceTakesAnyMethod(String method) {
        for (Published problem : List.of(Published.HS28, Published.HS52, Published.BEALE)) {
            assertOptimum(Farkas.solve(problem.program(), settings("reduced-space method=" + method)), problem.optimum);
        }
    }

    @Test
    void theReducedSpaceCopesWithDependentEquationsAndWithNoFreedom() {
        Term x = builder.variable("x");
        Term y = builder.variable("y");
        builder.row("once", x.plus(y)).equalTo(2);
        builder.row("twice", x.plus(y).times(2)).equalTo(4);
        builder.minimize(x.then(Operator.EXP).plus(y.then(Operator.EXP)));
        assertOptimum(solve(builder, "reduced-space"), 2 * Math.E);
        builder.row("pin", x).equalTo(0);
        assertOptimum(solve(builder, "reduced-space"), 1 + Math.E * Math.E);
        builder.row("clash", y).equalTo(0);
        assertThat(solve(builder, "reduced-space").status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void theMultipliersOfEachRoundAreThoseOfTheTextbook() {
        // For x²/2 with x = 1 and the penalty ρ, each round divides the multiplier's error by 1 + ρ.
        Term x = builder.variable("x");
        builder.row("one", x).equalTo(1);
        builder.minimize(x.square().times(0.5));
        List<Rounds.Round> rounds = solve(builder, "augmented-lagrangian penalty=9")
                .attachment(Rounds.class)
                .orElseThrow()
                .all();
        assertThat(rounds.stream()
                        .limit(3)
                        .mapToDouble(round -> round.duals().get(0))
                        .toArray())
                .containsExactly(new double[] {0.9, 0.99, 0.999}, within(1e-12));
    }
}
