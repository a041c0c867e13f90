package dev.farkas.simplex.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.Expression;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.linear.Variable;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.Runs;
import dev.farkas.simplex.engine.Method;
import dev.farkas.simplex.engine.Simplex;
import dev.farkas.simplex.engine.Tolerances;
import dev.farkas.simplex.engine.Verdict;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Solution;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PresolveTest {
    private final ModelBuilder model = LinearProgram.builder();
    private final Variable x = model.variable("x").atMost(10);
    private final Variable y = model.variable("y").atMost(10);
    private final Variable z = model.variable("z").atMost(10);

    /** No clean-up runs here, so a fault in an undo step cannot hide behind a few more pivots. */
    @Property(seed = "1", tries = 8000)
    void postsolveAloneGivesAnOptimalPointDualsAndBasis(@ForAll long seed, @ForAll boolean larger) {
        LinearProgram program = RandomPrograms.of(seed, larger ? 20 : 6);
        Runs.with(run -> {
            Tolerances tight = new Tolerances(1e-11, 1e-11, 1e-11);
            Presolved presolved = Presolve.reduce(Lp.of(program), run.budget());
            Simplex small = new Simplex(presolved.reduced(), true, run);
            Simplex whole = new Simplex(Lp.of(program), true, run);
            Verdict verdict = small.solve(Method.DUAL, tight, Long.MAX_VALUE);
            Solution solution = presolved.postsolve(small.solution());
            assertThat(Arrays.stream(solution.status).filter(Status.BASIC::equals))
                    .hasSize(program.rowCount());
            whole.setBasis(solution.status);
            long before = run.budget().iterations();
            assertThat(whole.solve(Method.DUAL, Tolerances.STANDARD, Long.MAX_VALUE))
                    .isEqualTo(verdict);
            if (verdict != Verdict.OPTIMAL) return;
            assertThat(program.check(Runs.optimal(program, solution), Precision.TOLERANCE)
                            .fault())
                    .isEmpty();
            assertThat(run.budget().iterations()).isEqualTo(before);
        });
    }

    /** Adds two rows and an objective that no reduction can touch, and asserts that only those are left. */
    private void assertOnlyTheCoreIsLeft(Variable... others) {
        model.row("first", x.plus(2, y).plus(3, z)).between(4, 20);
        model.row("second", x.times(3).minus(y).plus(2, z)).between(1, 15);
        model.minimize(Expression.sum(Arrays.asList(others)).plus(x).plus(3, y).minus(z));
        Lp reduced = Presolve.reduce(Lp.of(model.build()), Budget.unlimited()).reduced();
        assertThat(reduced.rowCount).isEqualTo(2);
        assertThat(reduced.columnCount).isEqualTo(3);
    }

    @Test
    void removesEmptySingletonRedundantAndParallelRows() {
        model.row("empty", Expression.ZERO).atMost(1);
        model.row("singleton", x.times(2)).atMost(18);
        model.row("redundant", x.plus(y)).atMost(20);
        model.row("parallel", x.times(-0.1).plus(-0.2, y).plus(-0.3, z)).atMost(-0.5);
        assertOnlyTheCoreIsLeft();
    }

    @Test
    void removesAForcingRowAndFixedAndDominatedColumns() {
        Variable u = model.variable("u");
        Variable v = model.variable("v").between(-5, 2);
        Variable fixed = model.variable("fixed").between(1, 1);
        Variable useless = model.variable("useless");
        model.row("forcing", u.minus(v).plus(fixed)).equalTo(-1);
        model.row("limit", useless.plus(x).plus(u)).atMost(9);
        assertOnlyTheCoreIsLeft(useless);
    }

    @Test
    void substitutesDoubletonEquationsAndImpliedFreeColumns() {
        Variable twin = model.variable("twin").atMost(12);
        Variable total = model.variable("total");
        model.row("doubleton", twin.minus(x.times(2))).equalTo(0);
        model.row("definition", total.minus(twin).minus(y).minus(z)).equalTo(1);
        model.row("cap", total.minus(y).minus(z)).atMost(11);
        assertOnlyTheCoreIsLeft(twin, total);
    }

    @Test
    void makesTheOnlyObstacleOfAVariableTightAndSubstitutesIt() {
        Variable made = model.variable("made");
        model.row("material", made.minus(x).minus(y)).atMost(0);
        model.row("demand", made.plus(z)).atLeast(0.5);
        model.row("more demand", made.plus(2, z)).atLeast(0.75);
        model.minimize(x.plus(2, y).plus(3, z).minus(made.times(0.5)));
        Lp reduced = Presolve.reduce(Lp.of(model.build()), Budget.unlimited()).reduced();
        assertThat(IntStream.range(0, reduced.lower.length).mapToObj(reduced.labels.names()))
                .doesNotContain("made", "material");
    }

    @Test
    void mergesParallelColumns() {
        Variable both = model.variable("both").atMost(3);
        model.row("first", x.plus(2, both).plus(2, y).plus(3, z)).between(4, 20);
        model.row("second", x.plus(2, both).times(3).minus(y).plus(2, z)).between(1, 15);
        model.minimize(x.plus(2, both).plus(3, y).minus(z));
        assertThat(Presolve.reduce(Lp.of(model.build()), Budget.unlimited()).reduced().columnCount)
                .isEqualTo(3);
    }
}
