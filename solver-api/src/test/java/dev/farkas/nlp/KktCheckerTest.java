package dev.farkas.nlp;

import static dev.farkas.problem.Status.LOCALLY_INFEASIBLE;
import static dev.farkas.problem.Status.LOCALLY_OPTIMAL;
import static dev.farkas.problem.Status.OPTIMAL;
import static dev.farkas.problem.Status.STATIONARY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KktCheckerTest {
    private final NonlinearProgram.Builder builder = NonlinearProgram.builder();

    private static double[] at(double... values) {
        return values;
    }

    private Check check(Status claim, double[] point, double... duals) {
        return builder.build()
                .check(
                        new NonlinearCertificate.Kkt(claim, RealVector.of(point), RealVector.of(duals)),
                        Precision.TOLERANCE);
    }

    private List<Status> accepted(double[] point, double... duals) {
        return Stream.of(STATIONARY, LOCALLY_OPTIMAL, OPTIMAL)
                .filter(claim -> check(claim, point, duals).passed())
                .toList();
    }

    private static List<Status> accepted(UnaryOperator<Term> function, double x) {
        KktCheckerTest test = new KktCheckerTest();
        test.builder.minimize(function.apply(test.builder.variable("x")));
        return test.accepted(at(x));
    }

    @Test
    void eachConditionIsNamedWhenItFails() {
        Term x = builder.variable("x");
        Term y = builder.variable("y");
        builder.row("a", x.square().minus(y.times(2))).atMost(4);
        builder.row("b", y.square().minus(x.times(7))).atMost(8);
        builder.row("c", x.plus(y).times(-1)).atMost(-1);
        builder.minimize(x.plus(y).times(-1));
        assertThat(accepted(at(4, 6), -19.0 / 82, -5.0 / 41, 0)).containsExactly(STATIONARY, LOCALLY_OPTIMAL, OPTIMAL);
        assertThat(check(STATIONARY, at(4, 6), -0.23, -0.12, 0).toString()).contains("stationarity fails");
        assertThat(check(STATIONARY, at(4, 6.001), -19.0 / 82, -5.0 / 41, 0).toString())
                .contains("feasibility fails", "'b'");
        assertThat(check(STATIONARY, at(0.5, 0.5), 0, 0, 1).passed()).isFalse();
        assertThat(check(STATIONARY, at(4, 6), -19.0 / 82, -5.0 / 41, 1).toString())
                .contains("wrong sign");
        assertThat(check(STATIONARY, at(4, 6), -19.0 / 41, -10.0 / 41, -1).toString())
                .contains("complementarity");
        assertThat(check(STATIONARY, at(4, Double.NaN), 0, 0, 0).passed()).isFalse();
        assertThat(builder.build().residuals(RealVector.of(4, 6), RealVector.of(0, 0, 0)))
                .isEqualTo(new KktResiduals(1, 0, 0, 0));
    }

    @Test
    void aSaddleAnInflectionAndAMaximumAreOnlyStationary() {
        builder.minimize(
                builder.variable("x").square().minus(builder.variable("y").square()));
        assertThat(accepted(at(0, 0))).containsExactly(STATIONARY);
        assertThat(accepted(x -> x.pow(3), 0)).containsExactly(STATIONARY);
        assertThat(accepted(x -> x.then(Operator.COS), 0)).containsExactly(STATIONARY);
        assertThat(accepted(x -> x.square().minus(x.then(Operator.ABS)), 0)).containsExactly(STATIONARY);
    }

    @Test
    void thePositiveCurvatureBesideAnInflectionDoesNotCount() {
        for (double near : at(1e-4, 1e-6, 1e-9)) {
            assertThat(accepted(x -> x.pow(3), near)).containsExactly(STATIONARY);
        }
        // Written out, (x - 1)³ has a gradient that rounds to 0 where its curvature is still 6e-9.
        assertThat(accepted(x -> x.pow(3).minus(x.square().times(3)).plus(x.times(3)), 1 + 0x1p-30))
                .containsExactly(STATIONARY);
        assertThat(accepted(x -> x.pow(5), 0.01)).containsExactly(STATIONARY);
        assertThat(accepted(x -> x.then(Operator.LOG).times(-1), 1e9)).containsExactly(STATIONARY);
    }

    @Test
    void aBoundThatBearsNoForceHoldsNothing() {
        builder.minimize(builder.variable("x").between(0, 1).square().times(-1000));
        assertThat(accepted(at(0))).containsExactly(STATIONARY);
        assertThat(accepted(at(-5e-7))).containsExactly(STATIONARY);
        assertThat(accepted(at(1))).containsExactly(STATIONARY, LOCALLY_OPTIMAL);
    }

    @Test
    void curvatureCountsOnlyAlongTheEquations() {
        Term x = builder.variable("x");
        Term y = builder.variable("y");
        builder.row("sum", x.plus(y)).equalTo(2);
        builder.maximize(x.times(y));
        assertThat(accepted(at(1, 1), 1)).containsExactly(STATIONARY, LOCALLY_OPTIMAL);
        builder.minimize(x.times(y));
        assertThat(accepted(at(1, 1), 1)).containsExactly(STATIONARY);
    }

    @Test
    void aGlobalClaimNeedsConvexity() {
        assertThat(accepted(x -> x.pow(4), 0)).containsExactly(STATIONARY, OPTIMAL);
        assertThat(accepted(x -> x.then(Operator.EXP).minus(x), 0)).contains(OPTIMAL);
        assertThat(accepted(x -> x.square().minus(x.pow(4).times(1e-9)), 0))
                .containsExactly(STATIONARY, LOCALLY_OPTIMAL);
        assertThat(accepted(x -> x.square().minus(1).square(), 1)).containsExactly(STATIONARY, LOCALLY_OPTIMAL);
    }

    @Test
    void theRulesOfCompositionUseTheBounds() {
        Term free = builder.variable("free");
        Term positive = builder.variable("positive").atLeast(0).startingAt(1);
        List<Term> convex = List.of(
                positive.pow(3),
                Term.of(1).dividedBy(positive),
                positive.times(positive.then(Operator.LOG)),
                Term.apply(Operator.MAX, free.then(Operator.ABS), positive.square())
                        .then(Operator.EXP),
                free.square().plus(positive.square()).minus(free.times(positive).times(2)));
        List<Term> others = List.of(
                free.pow(3),
                Term.of(1).dividedBy(free),
                free.times(positive),
                free.then(Operator.ABS).minus(1).square(),
                Term.apply(Operator.MIN, free, positive),
                free.square().plus(positive.square()).minus(free.times(positive).times(2.000001)));
        assertThat(convex).allMatch(term -> builder.minimize(term).build().hasConvexObjective());
        assertThat(others).noneMatch(term -> builder.minimize(term).build().hasConvexObjective());
    }

    @Test
    void aViolationWithinTheToleranceBuysNoObjective() {
        Term x = builder.variable("x");
        builder.row("faint", x.times(1e-6)).atLeast(0);
        builder.minimize(x);
        assertThat(accepted(at(0), 1e6)).contains(OPTIMAL);
        assertThat(accepted(at(-0.5), 1e6)).isEmpty();
    }

    @Test
    void localInfeasibilityNeedsAViolationThatIsStationary() {
        builder.row("below", builder.variable("x").square()).atMost(-1);
        assertThat(check(LOCALLY_INFEASIBLE, at(0), -1).passed()).isTrue();
        assertThat(check(LOCALLY_INFEASIBLE, at(1), -1).passed()).isFalse();
        assertThat(check(LOCALLY_INFEASIBLE, at(0), 1).passed()).isFalse();
    }

    @Test
    void aRayMustStayFeasibleAndBeFlatOrBendDown() {
        Term x = builder.variable("x");
        Term y = builder.variable("y").atLeast(0);
        builder.minimize(x.square().minus(y));
        assertThat(List.of(isRay(0, 1), isRay(1, 1), isRay(0, -1))).containsExactly(true, false, false);
        builder.minimize(x.square().minus(y.square()));
        assertThat(List.of(isRay(1, 2), isRay(2, 1), isRay(0, -1))).containsExactly(true, false, false);
    }

    private boolean isRay(double... ray) {
        return builder.build()
                .check(new NonlinearCertificate.Unbounded(RealVector.of(0, 0), RealVector.of(ray)), Precision.TOLERANCE)
                .passed();
    }

    @Test
    void theDerivativeCheckerNamesTheWrongEntry() {
        UserFunction wrong = new UserFunction() {
            @Override
            public double value(double[] x) {
                return x[0] * x[0] + 3 * x[1];
            }

            @Override
            public void gradient(double[] x, double[] gradient) {
                gradient[0] = 2 * x[0];
                gradient[1] = 2;
            }
        };
        assertThat(Differences.check(wrong, 1, 2)).singleElement().asString().contains("gradient", "entry 1");
    }

    @Test
    void aVariableOfAnotherProgramIsRefused() {
        builder.minimize(NonlinearProgram.builder().variable("x"));
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("another program");
    }
}
