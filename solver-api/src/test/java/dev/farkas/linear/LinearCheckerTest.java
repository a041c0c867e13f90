package dev.farkas.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.LinearCertificate.CrossedBounds;
import dev.farkas.linear.LinearCertificate.Feasible;
import dev.farkas.linear.LinearCertificate.Infeasible;
import dev.farkas.linear.LinearCertificate.Optimal;
import dev.farkas.linear.LinearCertificate.Unbounded;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Fault;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Verification;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearCheckerTest {
    private final ModelBuilder model = LinearProgram.builder();
    private final Variable x = model.variable("x");
    private final Variable y = model.variable("y");

    /** The optimum is 20 at (2.5, 2.5), with duals 0.4 and 1.4. */
    private void prices() {
        model.row("a", x.times(2).plus(4, y)).atMost(15);
        model.row("b", x.times(3).plus(y)).atMost(10);
        model.maximize(x.times(5).plus(3, y));
    }

    /** The multipliers (-1, 1) prove this infeasible if the gap is positive. */
    private void band(double gap) {
        model.row("below", x.minus(y)).atMost(1);
        model.row("above", x.minus(y)).atLeast(1 + gap);
    }

    private static RealVector of(double... values) {
        return RealVector.of(values);
    }

    private static RealVector fractions(String... values) {
        return RealVector.ofExact(Arrays.stream(values).map(Rational::parse).toArray(Rational[]::new));
    }

    private Check check(LinearCertificate certificate) {
        return model.build().check(certificate, Precision.TOLERANCE);
    }

    private Check checkExactly(LinearCertificate certificate) {
        return model.build().check(certificate, Precision.EXACT);
    }

    private void assertRejected(LinearCertificate certificate, String message) {
        assertThat(check(certificate).fault().map(Fault::toString).orElse("accepted"))
                .contains(message);
        assertThat(checkExactly(certificate).passed()).isFalse();
    }

    @Test
    void acceptsAnOptimumAndComputesItsObjective() {
        prices();
        Optimal optimal = new Optimal(of(2.5, 2.5), of(0.4, 1.4));
        assertThat(check(optimal).verified()).isEqualTo(Verification.TOLERANCE);
        assertThat(checkExactly(optimal).verified()).isEqualTo(Verification.EXACT);
        assertThat(checkExactly(optimal).objective()).contains(Rational.of(20));
        assertThat(check(new Feasible(of(1, 1))).verified()).isEqualTo(Verification.SOLUTION);
    }

    @Test
    void onlyTheExactCheckMindsARoundingError() {
        prices();
        Optimal rounded = new Optimal(of(2.5, 2.5), fractions("2/5", "1.40000000000000000000000001"));
        assertThat(check(rounded).passed()).isTrue();
        assertThat(checkExactly(rounded).passed()).isFalse();
    }

    @Test
    void saysWhichConditionFailedWhereAndByHowMuch() {
        prices();
        assertThat(check(new Optimal(of(2.5, 2.625), of(0.4, 1.4))).fault())
                .contains(new Fault("the point is above the upper bound", "row 'a'", 0.5));
    }

    @Test
    void rejectsForgedOptima() {
        prices();
        assertRejected(new Optimal(of(2.5, 2.5), of(0.4001, 1.4)), "gap");
        assertRejected(new Optimal(of(2.5, 2.5), of(0.39, 1.4)), "reduced cost has the wrong sign at variable 'x'");
        assertRejected(new Optimal(of(2.5, 2.5), of(-0.4, 1.4)), "dual has the wrong sign at row 'a'");
        assertRejected(new Optimal(of(2, 2), of(0.4, 1.4)), "gap");
        assertRejected(new Optimal(of(-1, 2.5), of(0.4, 1.4)), "below the lower bound at variable 'x'");
        assertRejected(new Optimal(of(2.5, Double.NaN), of(0.4, 1.4)), "NaN in the point at variable 'y'");
        assertRejected(new Optimal(of(2.5, 2.5), of(Double.POSITIVE_INFINITY, 1.4)), "Infinity in the duals");
        assertRejected(new Optimal(of(2.5, 2.5), of(0.4)), "1 entries in place of 2");
        assertRejected(new Optimal(of(2.5, 2.5), of(1e308, 1e308)), "too large");
    }

    @Test
    void aTinyDualOfTheWrongSignCannotLeanOnAHugeCoefficient() {
        model.row("wide", x.times(1e9)).atLeast(0);
        model.minimize(x.times(-100));
        assertRejected(new Optimal(of(0, 0), of(-1e-7)), "reduced cost has the wrong sign");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e9, 1e13, 1e17, 1e40})
    void hugeDualsThatCancelHideNothing(double huge) {
        model.row("once", x.minus(y)).equalTo(0);
        model.row("twice", x.minus(y)).equalTo(0);
        model.minimize(x.times(-1).plus(1e9, model.variable("dear")));
        assertRejected(new Optimal(of(0, 0, 0), of(huge, -huge)), "reduced cost has the wrong sign");
    }

    @Test
    void anObjectiveThatCancelsIsStillJudged() {
        x.atLeast(1e12);
        y.atMost(1e12);
        model.minimize(x.minus(y));
        assertThat(check(new Optimal(of(1e12, 1e12), of())).passed()).isTrue();
        assertRejected(new Optimal(of(1e12 + 0.001, 1e12), of()), "gap");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-12, 1, 1e12, 1e300})
    void aFarkasProofHoldsAtAnyScaleThoughItsMarginIsTiny(double scale) {
        band(1e-9);
        assertThat(check(new Infeasible(of(-scale, scale))).passed()).isTrue();
        assertThat(checkExactly(new Infeasible(of(-scale, scale))).passed()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-320, 1e-12, 1, 1e12, 1e300})
    void aForgedFarkasProofFailsAtAnyScale(double scale) {
        band(0);
        assertRejected(new Infeasible(of(-scale, scale)), "no contradiction");
        assertRejected(new Infeasible(of(0, scale)), "lack of a bound at variable 'x'");
        assertRejected(new Infeasible(of(scale, scale)), "wrong sign at row 'below'");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e13, 1e15, 1e30})
    void hugeMultipliersThatCancelHideNothing(double huge) {
        model.row("once", x.minus(y)).equalTo(0);
        model.row("twice", x.minus(y)).equalTo(0);
        model.row("far", x).atLeast(1e9);
        assertRejected(new Infeasible(of(huge, -huge, 1)), "combined row");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.MIN_VALUE, 1e-322, 1e-310, 1e-285, 1e-270})
    void aProductThatUnderflowsIsNotTakenForZero(double tiny) {
        model.row("enough", x.times(0.1)).atLeast(1);
        model.row("idle", Expression.ZERO).atLeast(0);
        model.row("cap", y.times(0.1)).atMost(1);
        model.maximize(y);
        assertRejected(new Infeasible(of(tiny, 0, 0)), "lack of a bound");
        assertRejected(new Infeasible(of(tiny, 1, 0)), "lack of a bound");
        assertRejected(new Unbounded(of(10, 0), of(0, tiny)), "runs into a bound");
        assertRejected(new Unbounded(of(10, 0), of(1, tiny)), "runs into a bound");
    }

    @Test
    void aCoefficientWithinRoundingStillCountsAgainstAFiniteBound() {
        model.row("a", x.minus(y.atMost(1e19))).atLeast(1);
        model.row("b", y.times(1.00000000000001).minus(x)).atLeast(0);
        assertRejected(new Infeasible(of(1, 1)), "no contradiction");
    }

    @Test
    void rejectsBrokenMultipliers() {
        band(1);
        assertRejected(new Infeasible(of(0, 0)), "no contradiction");
        assertRejected(new Infeasible(of(-1, Double.NaN)), "NaN");
        assertRejected(new Infeasible(of(-1)), "entries");
        assertRejected(new Infeasible(of(-1, 1.000001)), "lack of a bound");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-12, 1, 1e12, 1e300})
    void judgesARayAtAnyScale(double scale) {
        band(0);
        model.maximize(x);
        assertThat(check(new Unbounded(of(1, 0), of(scale, scale))).passed()).isTrue();
        assertRejected(new Unbounded(of(1, 0), of(scale, 0.999999 * scale)), "runs into a bound at row 'below'");
        assertRejected(new Unbounded(of(1, 0), of(-scale, -scale)), "wrong sign at variable 'x'");
        assertRejected(new Unbounded(of(0, 0), of(scale, scale)), "below the lower bound at row 'above'");
        model.maximize(x.minus(y));
        assertRejected(new Unbounded(of(1, 0), of(scale, scale)), "does not improve");
    }

    @Test
    void rejectsBrokenRays() {
        model.maximize(x);
        assertRejected(new Unbounded(of(0, 0), of(0, 0)), "does not improve");
        assertRejected(new Unbounded(of(0, 0), of(Double.NaN, 0)), "NaN in the ray");
        assertRejected(new Unbounded(of(0, 0), of(1)), "entries");
    }

    @Test
    void crossedBoundsMustReallyCross() {
        x.between(2, 1);
        y.between(1, 1);
        assertThat(check(new CrossedBounds(false, 0)).verified()).isEqualTo(Verification.EXACT);
        assertRejected(new CrossedBounds(false, 1), "do not cross at variable 'y'");
        assertRejected(new CrossedBounds(true, 0), "no such row");
    }

    @Test
    void anIntegerVariableMustBeWhole() {
        x.integer();
        assertRejected(new Feasible(of(0.5, 0)), "not a whole number at variable 'x'");
    }
}
