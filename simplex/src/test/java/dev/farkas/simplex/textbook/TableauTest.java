package dev.farkas.simplex.textbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.samples.Classics;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TableauTest {
    private final StandardForm form = StandardForm.of(Classics.threePivots());

    @Property(seed = "1", tries = 500)
    void theStandardFormHasTheSameAnswerAndMapsItBack(@ForAll long seed) {
        LinearProgram program = RandomPrograms.of(seed, 8);
        StandardForm standard = StandardForm.of(program);
        LinearProgram equations = standard.program();
        assertThat(equations.rowLower()).isEqualTo(equations.rowUpper());
        assertThat(Arrays.stream(equations.rowLower().toArray()).allMatch(side -> side >= 0))
                .isTrue();
        assertThat(equations.lower()).isEqualTo(RealVector.of(new double[equations.variableCount()]));

        Result<LinearCertificate> result =
                Farkas.solve(equations, Settings.defaults().withPrecision(Precision.EXACT));
        LinearCertificate found = result.certificate().orElseThrow();
        LinearCertificate mapped;
        if (found instanceof LinearCertificate.Optimal optimal) {
            mapped = new LinearCertificate.Optimal(
                    standard.userPoint(optimal.point()), standard.userMultipliers(optimal.duals()));
        } else if (found instanceof LinearCertificate.Unbounded ray) {
            mapped =
                    new LinearCertificate.Unbounded(standard.userPoint(ray.point()), standard.userDirection(ray.ray()));
        } else {
            mapped = new LinearCertificate.Infeasible(
                    standard.userMultipliers(((LinearCertificate.Infeasible) found).multipliers()));
        }
        assertThat(program.check(mapped, Precision.EXACT).fault()).isEmpty();
        assertThat(program.check(mapped, Precision.EXACT).objective()).isEqualTo(result.exactObjective());
    }

    @Test
    void pivotsLeadToTheCanonicalFormOfTheirBasis() {
        Tableau slack = Tableau.canonical(form, Precision.EXACT, 2, 3, 4);
        Tableau second = slack.pivot(0, 0).pivot(1, 1);
        assertThat(second)
                .hasToString(Tableau.canonical(form, Precision.EXACT, 0, 1, 4).toString());
        assertThat(second.objective()).isEqualTo(Rational.of(-19, 3));
        assertThat(second.reducedCost(2)).isEqualTo(Rational.of(-1, 3));
        assertThat(form.userPoint(second.point())).isEqualTo(RealVector.ofExact(Rational.of(5, 3), Rational.of(2, 3)));
        assertThat(slack.objective()).isEqualTo(Rational.ZERO);
        assertThat(slack.pivot(1, 0).isFeasible()).isFalse();

        Settings rest = Settings.defaults().withAlgorithm("tableau").withStart(second.userBasis());
        assertThat(Farkas.solve(Classics.threePivots(), rest).iterations()).isEqualTo(1);
    }

    @Test
    void refusesWhatIsNoBasisOrNoPivot() {
        assertThatThrownBy(() -> Tableau.canonical(form, Precision.TOLERANCE, 2, 3, 0))
                .hasMessageContaining("'x1' depends");
        assertThatThrownBy(() -> Tableau.canonical(form, Precision.EXACT, 2, 3))
                .hasMessageContaining("needs 3 columns");
        assertThatThrownBy(
                        () -> Tableau.canonical(form, Precision.EXACT, 2, 3, 4).pivot(2, 0))
                .hasMessageContaining("zero");
    }
}
