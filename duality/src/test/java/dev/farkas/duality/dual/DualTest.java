package dev.farkas.duality.dual;

import static dev.farkas.duality.Fixtures.solveExactly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.duality.Fixtures;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearCertificate.Optimal;
import dev.farkas.linear.LinearCertificate.Unbounded;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DualTest {
    @Property(seed = "1", tries = 1000)
    void certificatesMapBothWays(@ForAll long seed, @ForAll Precision precision) {
        LinearProgram primal = RandomPrograms.of(seed, 7);
        Dual dual = Dual.of(primal);
        Settings settings = Settings.defaults().withPrecision(precision);
        LinearCertificate ofPrimal =
                Farkas.solve(primal, settings).certificate().orElseThrow();
        LinearCertificate ofDual =
                Farkas.solve(dual.program(), settings).certificate().orElseThrow();
        if (ofPrimal instanceof Optimal optimal) {
            assertThat(dual.program().check(dual.toDual(optimal), precision).fault())
                    .isEmpty();
            assertThat(primal.check(dual.toPrimal((Optimal) ofDual), precision).fault())
                    .isEmpty();
            assertThat(solveExactly(dual.program()).exactObjective())
                    .isEqualTo(solveExactly(primal).exactObjective());
        } else if (ofPrimal instanceof Unbounded unbounded) {
            assertThat(dual.program().check(dual.toDual(unbounded), precision).fault())
                    .isEmpty();
        } else if (ofDual instanceof Unbounded unbounded) {
            assertThat(primal.check(dual.toPrimal(unbounded), precision).fault())
                    .isEmpty();
        } else {
            assertThat(ofDual.claim()).isEqualTo(Status.INFEASIBLE);
        }
        LinearProgram again = Dual.of(dual.program()).program();
        assertThat(solveExactly(again).status()).isEqualTo(ofPrimal.claim());
        assertThat(solveExactly(again).exactObjective())
                .isEqualTo(solveExactly(primal).exactObjective());
    }

    @Test
    void aTextbookFormHasItsTextbookDualAndComesBack() {
        LinearProgram dual = Dual.of(Fixtures.prices()).program();
        assertThat(dual.variableNames()).containsExactly("a", "b", "loose");
        assertThat(dual.rowNames()).containsExactly("p1", "p2");
        assertThat(dual.costs()).isEqualTo(RealVector.of(15, 10, 9));
        assertThat(dual.rowLower()).isEqualTo(RealVector.of(5, 3));
        assertThat(Dual.of(dual).program().digest()).isEqualTo(Fixtures.prices().digest());
    }

    @Test
    void rangesAndBoundsGetNamesThatPointBack() {
        LinearProgram primal =
                Fixtures.prices().toBuilder().setRowLower(0, 1).setUpper(1, 7).build();
        assertThat(Dual.of(primal).program().variableNames())
                .containsExactly("a.lower", "a.upper", "b", "loose", "p2.upper");
    }
}
