package dev.farkas.duality.dual;

import static dev.farkas.duality.Fixtures.EXACT;
import static dev.farkas.duality.Fixtures.solveExactly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.duality.Bound;
import dev.farkas.duality.Fixtures;
import dev.farkas.duality.dual.OptimalityConditions.Violation;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearCertificate.Optimal;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Settings;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InspectionTest {
    /** The point is the optimum for other costs, or for the same. */
    @Property(seed = "1", tries = 600)
    void aFeasiblePointIsProvedOptimalOrIsImproved(@ForAll long seed, @ForAll boolean sameCosts) {
        LinearProgram program = RandomPrograms.of(seed, 7);
        BulkBuilder other = program.toBuilder();
        Random random = new Random(seed);
        for (int j = 0; j < program.variableCount() && !sameCosts; j++) other.setCost(j, random.nextInt(3) - 1);
        if (!(solveExactly(other.build()).certificate().orElseThrow() instanceof Optimal found)) return;

        Inspection inspection = Inspection.of(program, found.point(), EXACT);
        assertThat(inspection.isFeasible()).isTrue();
        if (inspection.isOptimal()) {
            RealVector duals = inspection.duals().orElseThrow();
            assertThat(program.check(new Optimal(found.point(), duals), Precision.EXACT)
                            .fault())
                    .isEmpty();
            assertThat(OptimalityConditions.of(program, found.point(), duals, Precision.EXACT)
                            .hold())
                    .isTrue();
            return;
        }
        RealVector direction = inspection.direction().orElseThrow();
        RealVector.Builder moved = RealVector.builder();
        for (int j = 0; j < direction.size(); j++) {
            moved.add(found.point().exact(j).add(direction.exact(j).multiply(Rational.parse("1e-40"))));
        }
        Check step = program.check(new LinearCertificate.Feasible(moved.build()), Precision.EXACT);
        assertThat(step.objective().orElseThrow().compareTo(inspection.objective()))
                .isEqualTo(-program.sense().sign());
    }

    @Test
    void tellsAVertexFromAnEdgeAndFromADegenerateVertex() {
        Inspection vertex = Inspection.of(Fixtures.prices(), RealVector.of(2.5, 2.5000000001), Settings.defaults());
        assertThat(vertex.tight()).extracting(Bound::name).containsExactly("a", "b");
        assertThat(vertex.isVertex() && vertex.isOptimal() && !vertex.isDegenerate())
                .isTrue();
        assertThat(Inspection.of(Fixtures.prices(), RealVector.of(2.5, 2.5000000001), EXACT)
                        .isFeasible())
                .isFalse();

        Inspection edge = Inspection.of(Fixtures.prices(), RealVector.of(1, 0), EXACT);
        assertThat(edge.rank()).isEqualTo(1);
        assertThat(edge.isVertex() || edge.isOptimal()).isFalse();

        LinearProgram crowded = Fixtures.prices().toBuilder().setRowUpper(2, 5).build();
        Inspection degenerate = Inspection.of(crowded, RealVector.of(2.5, 2.5), EXACT);
        assertThat(degenerate.rank()).isEqualTo(2);
        assertThat(degenerate.isDegenerate()).isTrue();
    }

    @Test
    void listsEveryConditionThatAPairFails() {
        OptimalityConditions conditions = OptimalityConditions.of(
                Fixtures.prices(), RealVector.of(4, 0), RealVector.of(1, 2, -3), Precision.EXACT);
        assertThat(conditions.primalFeasibility())
                .containsExactly(new Violation(new Bound(true, 1, "b", Bound.Side.UPPER), Rational.of(2)));
        assertThat(conditions.dualFeasibility())
                .containsExactly(new Violation(new Bound(true, 2, "loose", Bound.Side.LOWER), Rational.of(3)));
        assertThat(conditions.complementarySlackness())
                .extracting(Violation::amount)
                .containsExactly(Rational.of(7), Rational.of(4));
    }
}
