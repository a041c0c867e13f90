package dev.farkas.integer.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.integer.samples.Enumeration.Point;
import dev.farkas.integer.samples.SmallPrograms.Kind;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import org.junit.jupiter.api.Test;

class EnumerationTest {
    @Test
    void aMixedProgramHasAPointForEachAssignment() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x").between(-1.5, 3).integer();
        Variable y = model.variable("y");
        model.row("r", x.times(3).plus(2, y)).atMost(4);
        Enumeration all = Enumeration.of(model.maximize(x.times(2).plus(y)).build());
        assertThat(all.feasible()).map(point -> point.objective().toString()).containsExactly("3/2", "2", "5/2");
        assertThat(all.optimum().orElseThrow().values()).isEqualTo(RealVector.of(1, 0.5));
        assertThat(all.minimum(RealVector.of(1, 1))).contains(Rational.of(-1));
    }

    @Test
    void relaxationsGetTheAnswerThatTheSimplexMethodProves() {
        Settings exact = Settings.defaults().withPrecision(Precision.EXACT);
        for (long seed = 0; seed < 200; seed++) {
            LinearProgram relaxed = SmallPrograms.any(seed).relaxed();
            assertThat(Enumeration.of(relaxed).optimum().map(Point::objective))
                    .isEqualTo(Farkas.solve(relaxed, exact).exactObjective());
        }
    }

    @Test
    void everyKindHasFeasibleProgramsWhoseOptimaPassTheExactCheck() {
        for (Kind kind : Kind.values()) {
            int feasible = 0;
            for (long seed = 0; seed < 40; seed++) {
                LinearProgram program = SmallPrograms.of(kind, seed);
                for (Point best : Enumeration.of(program).optimum().stream().toList()) {
                    assertThat(program.check(new LinearCertificate.Feasible(best.values()), Precision.EXACT)
                                    .objective())
                            .contains(best.objective());
                    feasible++;
                }
            }
            assertThat(feasible).as(kind.name()).isGreaterThan(15);
        }
    }
}
