package dev.farkas.duality.elimination;

import static dev.farkas.duality.Fixtures.EXACT;
import static dev.farkas.duality.Fixtures.solveExactly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.duality.EliminationOptions;
import dev.farkas.duality.EliminationOptions.Order;
import dev.farkas.duality.EliminationOptions.Redundancy;
import dev.farkas.duality.Fixtures;
import dev.farkas.duality.polyhedra.Projection;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.problem.Status;
import dev.farkas.problem.Verification;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.simplex.samples.Transport;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EliminationTest {
    private static final Settings ELIMINATION = EXACT.withAlgorithm("fourier-motzkin");

    @Property(seed = "1", tries = 800)
    void everyOrderAndTestAgreesWithTheSimplexMethod(
            @ForAll long seed, @ForAll Order order, @ForAll Redundancy redundancy) {
        LinearProgram program =
                RandomPrograms.of(seed, redundancy == Redundancy.CHERNIKOV ? 7 : redundancy == Redundancy.LP ? 5 : 3);
        Result<LinearCertificate> result = Farkas.solve(
                program,
                ELIMINATION.with(EliminationOptions.ORDER, order).with(EliminationOptions.REDUNDANCY, redundancy));
        assertThat(result.verified()).as(result.toString()).isEqualTo(Verification.EXACT);
        assertThat(result.status()).isEqualTo(solveExactly(program).status());
        assertThat(result.exactObjective()).isEqualTo(solveExactly(program).exactObjective());
    }

    @Test
    void growthEndsAtTheLimit() {
        Result<LinearCertificate> result = Farkas.solve(
                Transport.of(6), ELIMINATION.with("redundancy", "none").with("row-limit", "500"));
        assertThat(result.status()).isEqualTo(Status.LIMIT);
        assertThat(result.message().orElseThrow()).contains("row-limit of 500");
    }

    /** Two closed convex sets are equal if they reach equally far in every direction. */
    @Property(seed = "2", tries = 150)
    void aProjectionReachesAsFarAsTheProgramAndNeedsEveryRow(@ForAll long seed, @ForAll boolean byHistory) {
        LinearProgram program = RandomPrograms.of(seed, 6);
        List<String> keep = program.variableNames()
                .subList(0, Math.min(3, program.variableCount() / 2 + program.variableCount() % 2));
        LinearProgram shadow = Projection.of(
                program, keep, byHistory ? Settings.defaults().with("redundancy", "chernikov") : Settings.defaults());
        assertThat(shadow.variableNames()).isEqualTo(keep);
        Random random = new Random(seed);
        for (int trial = 0; trial < 6; trial++) {
            int[] direction = random.ints(keep.size(), -3, 4).toArray();
            assertThat(reach(shadow, direction)).isEqualTo(reach(program, direction));
        }
        for (int i = 0; i < shadow.rowCount(); i++) {
            Rational side = shadow.rowLower().exact(i);
            BulkBuilder below = shadow.toBuilder()
                    .setRowLower(i, Double.NEGATIVE_INFINITY)
                    .setRowUpper(i, side.subtract(Rational.parse("1e-30")));
            BulkBuilder above = shadow.toBuilder()
                    .setRowUpper(i, Double.POSITIVE_INFINITY)
                    .setRowLower(i, side.add(Rational.parse("1e-30")));
            boolean needed = solveExactly(below.build()).status() != Status.INFEASIBLE
                    || (shadow.rowUpper().isFinite(i)
                            && solveExactly(above.build()).status() != Status.INFEASIBLE);
            assertThat(needed).isTrue();
        }
    }

    private static List<Object> reach(LinearProgram program, int[] direction) {
        BulkBuilder model = program.toBuilder().setSense(Sense.MAXIMIZE).setConstant(0);
        for (int j = 0; j < program.variableCount(); j++) model.setCost(j, j < direction.length ? direction[j] : 0);
        Result<LinearCertificate> result = solveExactly(model.build());
        return List.of(result.status(), result.exactObjective());
    }

    @Test
    void aProjectionNamesWhatItCannotKeep() {
        assertThatThrownBy(() -> Projection.of(Fixtures.prices(), List.of("p3"), EXACT))
                .hasMessageContaining("no variable 'p3'");
        assertThatThrownBy(() -> Projection.of(Fixtures.prices(), List.of("p1", "p1"), EXACT))
                .hasMessageContaining("twice");
    }
}
