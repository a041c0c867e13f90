package dev.farkas.benchmarks.seams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.benchmarks.harness.Model;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Registry;
import dev.farkas.simplex.part.DualPricing;
import dev.farkas.solve.Farkas;
import org.junit.jupiter.api.Test;

class SeamTest {
    @Test
    void theCopyIsAnotherClassToTheJvm() throws ReflectiveOperationException {
        DualPricing original = Registry.standard()
                .find(DualPricing.class, "steepest-edge")
                .orElseThrow()
                .get();
        DualPricing copy = PluginCopy.of(DualPricing.class, original).get();
        assertThat(copy.name()).isEqualTo("steepest-edge");
        assertThat(copy).isNotInstanceOf(original.getClass());
    }

    @Test
    void everySeamDoesTheSameWork() throws FormatException, ReflectiveOperationException {
        LinearProgram program = new Model("random-sparse rows=40 columns=80").load();
        Number work = Farkas.solve(program).statistics().get("work");
        for (Seam seam : Seam.values()) {
            assertThat(Farkas.solve(program, seam.settings()).statistics()).containsEntry("work", work);
        }
    }
}
