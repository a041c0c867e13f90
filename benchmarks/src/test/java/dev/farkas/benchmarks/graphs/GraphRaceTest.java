package dev.farkas.benchmarks.graphs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class GraphRaceTest {
    /** The race stops if the two objectives differ. No time is judged. */
    @Test
    void everyMethodAgreesWithJGraphTOnSmallGraphs() {
        String table = GraphRace.race(false, 20, Duration.ZERO, step -> {}).toString();
        assertThat(table.lines().filter(line -> line.matches(".*( +[0-9.]+ \\|){3}")))
                .hasSameSizeAs(Heat.ALL);
    }
}
