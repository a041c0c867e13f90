package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PluginFlagsTest extends CommandFixture {
    static final String LAST = """
            import dev.farkas.simplex.part.*;
            public class Last implements DualPricing {
                public String name() { return "last"; }
                public int chooseLeaving(DualView view) {
                    int row = view.rowCount() - 1;
                    while (row >= 0 && !view.isEligible(row)) row--;
                    return row;
                }
            }
            """;

    @Test
    void aSourceFileRunsInsideTheSolver() throws IOException {
        Outcome outcome = run("solve --set pricing=last --plugin", save("Last.java", LAST), DIET);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("Objective  3.4");
    }

    @Test
    void listShowsThePartsOfEveryFile() throws IOException {
        Path other = save("Other.java", LAST.replace("\"last\"", "\"other\""));
        assertThat(run("list --plugin", save("Last.java", LAST), "--plugin", other)
                        .out())
                .containsSubsequence("\ndual", "\n        last\n", "        other\n", "\nrevised");
    }

    @Test
    void aCompileErrorKeepsItsLinesAndItsCaret() throws IOException {
        Path file = save("Bad.java", "class Bad {\n\tint x = y;\n}\n");
        Outcome outcome = run("solve --plugin", file, DIET);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err().lines())
                .startsWith(
                        "error: " + file + ": it does not compile:",
                        "  " + file + ":2: error: cannot find symbol",
                        "          int x = y;",
                        "                  ^");
    }

    @Test
    void aBuiltInNameCannotBeTaken() throws IOException {
        Outcome outcome = run("list --plugin", save("Last.java", LAST.replace("\"last\"", "\"devex\"")));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("the name 'devex' of Last is taken");
    }
}
