package dev.farkas.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Effort;
import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.Parts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs JMH in this JVM for a moment, to see that every figure arrives in its table. No time is judged. */
class TopicTest {
    private static final Effort GLANCE = new Effort(0, 0, 1, Duration.ofMillis(1), Duration.ofMinutes(1));
    private static final String NUMBER = " +[0-9.]+ \\|";

    @TempDir
    private Path folder;

    private static String compare(Topic topic, List<Path> plugins, String... chosen) throws IOException {
        List<Model> models = List.of(new Model("random-sparse rows=20 columns=40"));
        return topic.compare(new Bench(models, new Parts(plugins, List.of(chosen)), GLANCE, step -> {}))
                .toString();
    }

    /** They take minutes, so here they are only read; the other tests run each topic for a moment. */
    @Test
    void theCommandsInTheManualAreUnderstood() throws IOException {
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        String manual =
                Files.readString(Path.of("../docs/benchmarks.md")) + Files.readString(Path.of("../docs/speed.md"));
        assertThat(Pattern.compile("(?m)^\\./benchmark ([^#>\\n]+)")
                        .matcher(manual)
                        .results())
                .hasSizeGreaterThan(5)
                .allMatch(command -> Main.commandLine(nowhere, nowhere)
                        .parseArgs(command.group(1).split(" +"))
                        .unmatched()
                        .isEmpty());
    }

    @Test
    void aPluginJoinsTheComparisonAndABrokenOneGetsANote() throws IOException {
        Path plugin = Files.writeString(folder.resolve("Last.java"), """
                import dev.farkas.simplex.part.*;
                class Last implements DualPricing {
                    public String name() { return "last"; }
                    public int chooseLeaving(DualView view) {
                        int row = view.rowCount() - 1;
                        while (row >= 0 && !view.isEligible(row)) row--;
                        return row;
                    }
                }
                class Throwing extends Last {
                    public String name() { return "throwing"; }
                    public int chooseLeaving(DualView view) { throw new IllegalStateException("oops"); }
                }
                """);
        assertThat(compare(Topic.PRICING, List.of(plugin), "last", "throwing"))
                .contains("`pricing` under `dual`: pivots", "`pricing` under `dual`: milliseconds", "oops")
                .doesNotContain("revised", "devex", "JMH")
                .containsPattern("steepest-edge \\| +last \\| +throwing")
                .containsPattern("random-sparse +\\|" + NUMBER + NUMBER + " +– \\(1\\)");
    }

    @Test
    void eachFactorisationGetsAllItsFigures() throws IOException {
        assertThat(compare(Topic.FACTORISATION, List.of(), "product-form"))
                .containsPattern("forrest-tomlin \\|" + NUMBER.repeat(6))
                .containsPattern("product-form +\\|" + NUMBER.repeat(6));
    }

    @Test
    void eachSeamGetsATime() throws IOException {
        assertThat(compare(Topic.SEAMS, List.of())).containsPattern("random-sparse +\\|" + NUMBER.repeat(3));
    }

    @Test
    void aBadModelStopsTheCommandBeforeItMeasures() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.mps"), "nonsense\n");
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), folder.toString()))
                .isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).startsWith("error: " + bad);
    }
}
