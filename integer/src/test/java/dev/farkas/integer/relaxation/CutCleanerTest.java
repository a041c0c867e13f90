package dev.farkas.integer.relaxation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.integer.domain.Domain;
import dev.farkas.integer.model.Mip;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.ModelBuilder;
import dev.farkas.solve.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;

class CutCleanerTest {
    /** Cleans a cut on two binary variables, and on two more that are fixed at 1. */
    private static Constraint clean(double limit, double... values) {
        ModelBuilder model = LinearProgram.builder();
        for (int j = 0; j < 4; j++) model.variable("x" + j).integer().between(j < 2 ? 0 : 1, 1);
        Mip mip = Mip.of(model.build());
        Domain domain = new Domain(mip, Terms.NONE, List.of(), Budget.unlimited());
        return new CutCleaner(mip, domain).clean(Terms.of(new int[] {0, 1, 2, 3}, values), 1, limit);
    }

    @Test
    void aCutThatOnlyRoundingKeepsFromBeingRedundantIsNotMadeARealOne() {
        assertThat(0.3 - 0.1 - 0.2).isNegative();
        assertThat(clean(0.3, -1, -1, 0.1, 0.2)).isNull();
        assertThat(clean(-8e-17, 0, 0, 0, 0)).isNull();
    }

    @Test
    void aSideThatIsLeftOverFromMuchLargerTermsIsNotTrusted() {
        assertThat(clean(0.3e12, -1e-3, 1e-3, 0.1e12, 0.2e12 + 1e-4)).isNull();
    }

    @Test
    void aRealExcessTightensTheCoefficients() {
        Constraint cut = clean(1.5, -3, -5, 1, 1);
        assertThat(cut.violation(new double[] {0, 0, 1, 1})).isEqualTo(1);
        assertThat(cut.violation(new double[] {1, 0, 1, 1})).isZero();
        assertThat(cut.violation(new double[] {0, 1, 1, 1})).isZero();
    }
}
