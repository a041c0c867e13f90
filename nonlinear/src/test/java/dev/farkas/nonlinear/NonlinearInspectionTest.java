package dev.farkas.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nlp.Operator;
import dev.farkas.nlp.Term;
import dev.farkas.nonlinear.inspection.NonlinearInspection;
import dev.farkas.nonlinear.inspection.NonlinearInspection.HalfSpace;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Status;
import dev.farkas.solve.Settings;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NonlinearInspectionTest {
    private final NonlinearProgram.Builder builder = NonlinearProgram.builder();
    private final Term x = builder.variable("x");
    private final Term y = builder.variable("y");

    private NonlinearInspection at(double... point) {
        return NonlinearInspection.of(builder.build(), RealVector.of(point), Settings.defaults());
    }

    @Test
    void anOptimumHasMultipliersAndAnyOtherPointADirection() {
        builder.row("disc", x.square().plus(y.square())).atMost(2);
        builder.maximize(x.plus(y));
        NonlinearInspection best = at(1, 1);
        assertThat(best.verdict()).contains(Status.OPTIMAL);
        assertThat(best.duals().orElseThrow().get(0)).isCloseTo(0.5, within(1e-12));
        assertThat(best.hessian()).contains(Definiteness.NEGATIVE_DEFINITE);
        RealVector inside = best.slaterPoint().orElseThrow();
        assertThat(Math.hypot(inside.get(0), inside.get(1))).isLessThan(1.4);

        NonlinearInspection other = at(1, -1);
        assertThat(other.verdict()).isEmpty();
        assertThat(other.isDirectionFeasible()).isTrue();
        RealVector way = other.direction().orElseThrow();
        assertThat(way.get(0) + way.get(1)).isPositive();
        assertThat(Math.hypot(1 + way.get(0) / 100, -1 + way.get(1) / 100)).isLessThan(Math.sqrt(2));
    }

    @Test
    void anInfeasiblePointIsCutOff() {
        builder.row("disc", x.square().plus(y.square())).atMost(2);
        NonlinearInspection outside = at(2, 0);
        assertThat(outside.sides()).containsExactly(new NonlinearInspection.Side("disc", true, true, 2));
        assertThat(outside.isFeasible()).isFalse();
        assertThat(outside.halfSpaces()).containsExactly(new HalfSpace(Optional.of("disc"), Map.of("x", 4.0), 6));
    }

    @Test
    void aPinchedRegionHasNoMultiplierAndNoSlaterPoint() {
        builder.row("pinch", x.square()).atMost(0);
        builder.minimize(x);
        NonlinearInspection origin = at(0, 0);
        assertThat(origin.duals()).isEmpty();
        assertThat(origin.isDirectionFeasible()).isFalse();
        assertThat(origin.hasNoSlaterPoint()).isTrue();
    }

    @Test
    void theHessianIsClassifiedAsAWholeAndAlongTheEquations() {
        builder.minimize(x.square());
        assertThat(at(0, 0).hessian()).contains(Definiteness.POSITIVE_SEMIDEFINITE);
        builder.minimize(x.square().minus(y.square()));
        assertThat(at(0, 0).verdict()).contains(Status.STATIONARY);
        builder.row("flat", y).equalTo(0);
        assertThat(at(0, 0).hessian()).contains(Definiteness.INDEFINITE);
        assertThat(at(0, 0).reducedHessian()).contains(Definiteness.POSITIVE_DEFINITE);
        assertThat(at(0, 0).verdict()).contains(Status.LOCALLY_OPTIMAL);
        builder.row("pinned", x).equalTo(0);
        assertThat(at(0, 0).reducedHessian()).contains(Definiteness.NO_DIRECTION);
    }

    @Test
    void atTheCornerOfADiamondSubgradientsGiveTheMultiplierAndBothFaces() {
        builder.row("diamond", x.then(Operator.ABS).plus(y.then(Operator.ABS))).atMost(1);
        builder.maximize(x.times(2).plus(y));
        NonlinearInspection corner = at(1, 0);
        assertThat(corner.verdict()).contains(Status.OPTIMAL);
        assertThat(corner.duals().orElseThrow().get(0)).isCloseTo(2, within(1e-12));
        assertThat(corner.slaterPoint()).isPresent();
        assertThat(corner.halfSpaces())
                .contains(
                        new HalfSpace(Optional.of("diamond"), Map.of("x", 1.0, "y", 1.0), 1),
                        new HalfSpace(Optional.of("diamond"), Map.of("x", 1.0, "y", -1.0), 1));
        assertThat(at(0, 1).isDirectionFeasible()).isTrue();
    }

    @Test
    void nestedKinksOfAnObjectiveAreJudgedAndAConcaveOneIsRefused() {
        builder.minimize(Term.apply(Operator.MAX, x.then(Operator.ABS), y.then(Operator.ABS)));
        assertThat(at(0, 0).verdict()).contains(Status.OPTIMAL);
        assertThat(at(1, 1).direction()).contains(RealVector.of(-1, -1));
        builder.minimize(x.then(Operator.ABS).times(-1));
        assertThatThrownBy(() -> at(0, 0)).isInstanceOf(UsageException.class).hasMessageContaining("kink");
        builder.minimize(x.then(Operator.LOG));
        assertThatThrownBy(() -> at(-1, 0)).isInstanceOf(UsageException.class).hasMessageContaining("x = -1.0");
    }
}
