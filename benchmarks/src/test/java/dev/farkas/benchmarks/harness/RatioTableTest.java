package dev.farkas.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RatioTableTest {
    @Test
    void rivalsAreSetAgainstTheFirstAndNamesStayText() {
        RatioTable table = new RatioTable("Pivots", List.of("first", "a|b", "slow"));
        table.startRow(new Model("/models/<one>.mps.gz"));
        table.add(10, "10", "");
        table.add(20, "20", "");
        table.add(new Unmeasured("too *slow*"));
        table.startRow(new Model("transport sinks=3"));
        table.add(5, "5", "");
        table.add(40, "40", "helped");
        table.add(500, "500", "");
        assertThat(table.finish()).hasToString("""
                        ### Pivots

                        | model                 | first |   a\\|b |    slow |
                        | --------------------- | ----: | -----: | ------: |
                        | \\<one\\>               |    10 |     20 |   – (1) |
                        | transport             |     5 | 40 (2) |     500 |
                        | ratio, geometric mean |  1.00 |   4.00 | 100 (3) |

                        1. too \\*slow\\*
                        2. helped
                        3. over only the models where it has a figure above zero
                        """);
    }
}
