package dev.farkas.duality.conflict;

import static dev.farkas.duality.Fixtures.solveExactly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.duality.Bound;
import dev.farkas.duality.Fixtures;
import dev.farkas.duality.program.Items;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.simplex.samples.RandomPrograms;
import dev.farkas.solve.Settings;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConflictTest {
    @Property(seed = "1", tries = 800)
    void aConflictIsInfeasibleAndNeedsEachMember(
            @ForAll long seed, @ForAll Precision precision, @ForAll boolean primal) {
        LinearProgram program = RandomPrograms.of(seed, 14);
        Optional<Conflict> found = Conflict.find(
                program, Settings.defaults().withPrecision(precision).withAlgorithm(primal ? "revised" : "dual"));
        assertThat(found.isPresent()).isEqualTo(solveExactly(program).status() == Status.INFEASIBLE);
        if (found.isEmpty()) return;
        LinearProgram core = found.get().program();
        assertThat(core.check(found.get().certificate(), precision).fault()).isEmpty();
        for (Bound member : found.get().members()) {
            BulkBuilder rest = core.toBuilder();
            int index = (member.isRow() ? core.rowNames() : core.variableNames()).indexOf(member.name());
            if (member.side() != Bound.Side.UPPER) Items.setBound(rest, member.isRow(), index, -1, null);
            if (member.side() != Bound.Side.LOWER) Items.setBound(rest, member.isRow(), index, 1, null);
            assertThat(solveExactly(rest.build()).status()).isEqualTo(Status.OPTIMAL);
        }
    }

    @Test
    void namesRowsAndBounds() {
        LinearProgram tooMuch = Fixtures.prices().toBuilder().setLower(0, 4).build();
        assertThat(Conflict.find(tooMuch, Settings.defaults()).orElseThrow().members())
                .extracting(Bound::toString)
                .containsExactly("row 'b'", "the lower bound of variable 'p1'", "the lower bound of variable 'p2'");
        LinearProgram crossed = Fixtures.prices().toBuilder().setUpper(1, -1).build();
        assertThat(Conflict.find(crossed, Settings.defaults()).orElseThrow().members())
                .extracting(Bound::name)
                .containsExactly("p2", "p2");
    }
}
