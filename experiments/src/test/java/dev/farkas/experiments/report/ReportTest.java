package dev.farkas.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.farkas.experiments.RunRecord;
import dev.farkas.experiments.store.Rows;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String HOSTILE = "=cmd|'</script><b id=x>&_%\\input{}";

    private final List<String> rows = new ArrayList<>();

    @TempDir
    Path folder;

    private void add(String file, String contestant, String status, double objective, double seconds) {
        ObjectNode row =
                Rows.JSON.createObjectNode().put("format", 1).put("file", file).put("contestant", contestant);
        row.put("status", status)
                .put("verified", "tolerance")
                .put("seconds", seconds)
                .put("time_limit", 100);
        rows.add((status.equals("optimal") ? row.put("objective", objective) : row).toString());
    }

    private Grid grid() throws IOException {
        Files.write(folder.resolve("results.jsonl"), rows);
        return new Grid(RunRecord.readAll(folder, warning -> {}), List.of(), 1);
    }

    private String page() throws IOException {
        grid();
        return Files.readString(ExperimentReport.of(folder, warning -> {}).write());
    }

    @Test
    void anUnsolvedRunCountsAsTheLimitAndNeverEntersAProfile() throws IOException {
        add("a", "A", "optimal", 1, 3);
        add("a", "B", "optimal", 1, 6);
        add("b", "A", "failed", 0, 0.1);
        add("b", "B", "optimal", 1, 27);
        add("met by one", "A", "optimal", 1, 1);
        assertThat(Figures.ratios(grid(), Measure.TIME)).isDeepEqualTo(new double[][] {
            {1, Double.POSITIVE_INFINITY}, {2, 1}
        });
        List<List<Object>> summary = Tables.summary(grid()).rows();
        assertThat(summary.get(0)).startsWith("A", 2L, 1L, 1L, 1L, 0L);
        assertThat((Double) summary.get(0).get(6)).isCloseTo(Math.sqrt(4 * 101) - 1, within(1e-12));
        assertThat((Double) summary.get(1).get(6)).isCloseTo(13, within(1e-12));
    }

    @Test
    void theSeedsOfAnInstanceAreOneSample() throws IOException {
        for (int run = 0; run < 60; run++) {
            add("instance " + run % 3, "A", "optimal", 1, 1);
            add("instance " + run % 3, "B", "optimal", 1, 3 + run);
        }
        List<Object> pair =
                Tables.comparisons(grid(), Measure.TIME).orElseThrow().rows().get(0);
        assertThat(pair).startsWith("A", "B", 3L, 0L).endsWith(0.25, 0.25); // two of the eight ways to sign three ranks
    }

    @Test
    void aDisagreementComesFirst() throws IOException {
        for (String file : List.of("same", "value", "verdict")) add(file, "A", "optimal", 1000, 1);
        add("same", "B", "optimal", 1000.001, 1);
        add("value", "B", "optimal", 1001, 1);
        add("verdict", "B", "infeasible", 0, 1);
        assertThat(Tables.disagreements(grid()).rows())
                .extracting(row -> row.get(0))
                .containsOnly("value", "verdict");
        assertThat(page()).containsSubsequence("<h2>Disagreements", "<h2>Summary", "<svg");
    }

    private void addHostile() {
        for (int k = 0; k < 150; k++) {
            add(HOSTILE + k, HOSTILE, "optimal", 1, 1 + k);
            add(HOSTILE + k, "B", "optimal", 1, 2);
        }
    }

    @Test
    void namesStayTextInEveryFile() throws IOException {
        addHostile();
        assertThat(page()).doesNotContain("<b id", "'</script>").doesNotContainPattern("(src|href)=");
        assertThat(folder.resolve("tables/summary.csv")).content().contains("\n'=cmd|");
        assertThat(folder.resolve("tables/summary.tex")).content().contains("\\&\\_\\%\\textbackslash{}input\\{\\}");
        assertThat(folder.resolve("figures/profile-time.svg")).content().contains("&lt;b id=x&gt;&amp;");
    }

    @Test
    void inABrowserTheScriptPagesTheRuns() throws IOException {
        addHostile();
        page();
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) command.add("--no-sandbox");
        command.add(folder.resolve("report.html").toUri().toString());
        Process browser;
        try {
            browser = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException absent) {
            browser = abort("Chromium is not installed");
        }
        String document = new String(browser.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        browser.onExit().join();
        assertThat(document)
                .contains("1 to 200 of 300", "<button>seconds</button>")
                .doesNotContain("<b id");
    }

    @Test
    void resultsOfANewerFormatAreRefused() {
        rows.add("{\"format\":2}");
        assertThatThrownBy(this::grid)
                .hasMessageContaining("results.jsonl:1: the results have format 2, but this release reads up to");
    }
}
