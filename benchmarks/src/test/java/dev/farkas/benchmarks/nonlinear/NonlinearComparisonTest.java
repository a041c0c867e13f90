package dev.farkas.benchmarks.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Effort;
import dev.farkas.benchmarks.harness.Parts;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs JMH in this JVM for a moment, to see that every figure arrives in its table. No time is judged. */
class NonlinearComparisonTest {
    @Test
    void everyEntrantAndEveryProgramGetsItsFigures() throws IOException {
        Effort glance = new Effort(0, 0, 1, Duration.ofMillis(1), Duration.ofMinutes(1));
        Bench bench = new Bench(List.of(), new Parts(List.of(), List.of()), glance, step -> {});
        String numbers = "( +[0-9.]+ \\|){3}";
        assertThat(NonlinearComparison.race(bench, List.of("4x5x3")).toString()).containsPattern("4x5x3 \\|" + numbers);
        assertThat(NonlinearComparison.scaling(bench, List.of(300)).toString())
                .containsPattern("control \\| +300 \\|" + numbers)
                .containsPattern("ceiling \\| +300 \\|" + numbers)
                .containsPattern("broyden \\| +300 \\|" + numbers);
    }
}
