package dev.farkas.simplex;

import static dev.farkas.simplex.RandomProgramsTest.assertSameAnswer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Verification;
import dev.farkas.simplex.samples.Classics;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.simplex.samples.Transport;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Listener;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TableauSolveTest {
    private static final Settings TABLEAU = Settings.defaults().withAlgorithm("tableau");

    private static List<String> trace(LinearProgram program, Settings settings) {
        List<String> steps = new ArrayList<>();
        Farkas.solve(program, settings.withListener(new Listener() {
            @Override
            public boolean wantsTrace() {
                return true;
            }

            @Override
            public void trace(String text) {
                steps.add(text);
            }
        }));
        return steps;
    }

    @Property(seed = "1", tries = 2000)
    void bothStartsAgreeWithTheDualMethodUnaided(
            @ForAll long seed, @ForAll TableauOptions.Start start, @ForAll Precision precision) {
        LinearProgram program = RandomPrograms.of(seed, 9);
        Settings settings = TABLEAU.with(TableauOptions.START, start).withPrecision(precision);
        if (precision == Precision.EXACT) {
            Result<LinearCertificate> exact = Farkas.solve(program, settings);
            assertThat(exact.verified()).isEqualTo(Verification.EXACT);
            assertThat(exact.fallbacks()).isEmpty();
        }
        assertSameAnswer(program, settings.with(Settings.FALLBACK, false), Farkas.solve(program));
    }

    @Property(seed = "2", tries = 500)
    void presolveScalingAndPerturbationChangeNoAnswer(
            @ForAll long seed, @ForAll boolean presolve, @ForAll boolean scale, @ForAll boolean perturb) {
        LinearProgram program = RandomPrograms.of(seed, 9);
        Settings settings = TABLEAU.with(SimplexOptions.PRESOLVE, presolve)
                .with(SimplexOptions.SCALING, scale)
                .with(SimplexOptions.PERTURBATION, perturb);
        assertSameAnswer(program, settings, Farkas.solve(program));
    }

    @Test
    void tracesEachTableauInFractions() {
        List<String> steps = trace(Classics.threePivots(), TABLEAU.withPrecision(Precision.EXACT));
        assertThat(steps).hasSize(4);
        assertThat(steps.get(2)).isEqualTo("""
                2. phase 2: x2 enters, slack(r2) leaves, step 2/3, objective -19/3
                basis     | x1  x2  slack(r1)  slack(r2)  slack(r3) | value
                -----------------------------------------------------------
                x1        |  1   0        1/3        1/3          0 |   5/3
                x2        |  0   1       -2/3        1/3          0 |   2/3
                slack(r3) |  0   0        2/3       -1/3          1 |   4/3
                -----------------------------------------------------------
                -z        |  0   0       -1/3        5/3          0 |  19/3
                """);
    }

    @Test
    void theRevisedMethodTracesTheSameSteps() {
        assertThat(trace(Classics.threePivots(), PartsTest.plain("revised")))
                .containsExactly(
                        "1. primal phase 2: x1 enters, slack(r1) leaves, step 1, objective -3",
                        "2. primal phase 2: x2 enters, slack(r2) leaves, step 0.66666667, objective -6.3333333",
                        "3. primal phase 2: slack(r1) enters, slack(r3) leaves, step 2, objective -7");
    }

    @Test
    void noNumberIsLargeEnoughToBeatM() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x");
        model.row("r", x).atLeast(1);
        model.minimize(x.times(1e30));
        Settings bigM = TABLEAU.with("start", "big-m").with("fallback", "off");
        assertThat(Farkas.solve(model.build(), bigM).objective()).hasValue(1e30);
        assertThat(trace(model.build(), bigM).get(0)).startsWith("big-M starts, objective 0 + 1 M");
    }

    @Test
    void aRedundantEquationKeepsItsArtificialVariable() {
        ModelBuilder model = LinearProgram.builder();
        Variable x = model.variable("x");
        Variable y = model.variable("y");
        model.row("once", x.plus(y)).equalTo(2);
        model.row("twice", x.plus(y).times(2)).equalTo(4);
        LinearProgram program = model.maximize(x.plus(3, y)).build();
        for (Settings settings : List.of(TABLEAU, TABLEAU.with("scaling", "on"))) {
            Result<LinearCertificate> result = Farkas.solve(program, settings);
            assertThat(result.objective()).hasValue(6);
            assertThat(result.statistics()).containsEntry("redundant_equations", 1L);
        }
    }

    @Test
    void startsFromAGivenBasisFeasibleOrNot() {
        LinearProgram program = Transport.of(5);
        Settings warm =
                TABLEAU.withStart(Farkas.solve(program).attachment(Basis.class).orElseThrow());
        assertThat(Farkas.solve(program, warm).iterations()).isZero();
        LinearProgram changed =
                program.toBuilder().setRowLower(1, 1).setRowLower(3, 30).build();
        assertSameAnswer(changed, warm.with("fallback", "off"), Farkas.solve(changed));
    }

    @Test
    void aLargeModelIsRefusedWithAdvice() {
        assertThatThrownBy(() -> Farkas.solve(Transport.of(60), TABLEAU))
                .isInstanceOf(UsageException.class)
                .hasMessageContainingAll("dense tableau", "revised");
    }
}
