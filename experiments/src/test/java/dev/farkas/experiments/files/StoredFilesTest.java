package dev.farkas.experiments.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.experiments.Experiment;
import dev.farkas.experiments.RunRecord;
import dev.farkas.experiments.progress.Monitor;
import dev.farkas.experiments.report.ExperimentReport;
import dev.farkas.formats.CertificateFile;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.ProofFile;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.number.Rational;
import dev.farkas.plugin.Part;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that releases have stored must open for ever. If this fails, mend the code: the samples never change. */
class StoredFilesTest {
    private final List<String> warnings = new ArrayList<>();

    @AfterEach
    void nothingWasSkipped() {
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCertificateOfEachKindAndVerdictStillProvesWhatItDid() throws IOException {
        List<String> recorded = Files.readAllLines(Specimen.CERTIFICATES.resolve("verdicts.txt"));
        Set<String> kinds = new TreeSet<>();
        for (String line : recorded) {
            String name = line.substring(0, line.indexOf(' '));
            CertificateFile stored = CertificateFile.read(Specimen.CERTIFICATES.resolve(name), warnings::add);
            Problem<?> problem = ModelFiles.read(stored.model().orElseThrow(), stored.options(), warnings::add);
            Check check = stored.check(problem, Precision.TOLERANCE);
            assertThat(check.fault()).as(name).isEmpty();
            String objective = check.objective().map(StoredFilesTest::rounded).orElse("-");
            assertThat(String.join(" ", name, "" + stored.claim(), "" + check.verified(), objective))
                    .isEqualTo(line);
            kinds.add(Kinds.standard().of(problem).name());
        }
        assertThat(kinds)
                .containsAll(Kinds.standard().all().stream().map(Part::name).toList());
    }

    private static String rounded(Rational value) {
        return BigDecimal.valueOf(value.doubleValue())
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    @Test
    void proofsStillHold() throws IOException {
        assertThat(proof("knapsack").optimum()).contains(Rational.of(47));
        assertThat(proof("parity").provesInfeasible()).isTrue();
    }

    private ProofFile proof(String name) throws IOException {
        return ProofFile.check(
                Specimen.CERTIFICATES.resolve(name + ".vipr"),
                ModelFiles.readLinear(Specimen.CERTIFICATES.resolve(name + ".lp"), warnings::add),
                warnings::add);
    }

    @Test
    void anExperimentAndItsResultsStillOpen() throws IOException {
        Experiment experiment = Experiment.read(Specimen.EXPERIMENT.resolve("grid.toml"), warning -> {});
        assertThat(experiment.contestants()).containsExactly("dual pricing=dantzig", "dual pricing=devex");
        assertThat(experiment.runCount()).isEqualTo(8);
        Path results = Specimen.EXPERIMENT.resolve("results");
        assertThat(RunRecord.readAll(results, warnings::add))
                .hasSize(8)
                .allMatch(run -> run.isSolved() && run.text("expected").isPresent());
        assertThat(ExperimentReport.of(results, warnings::add).summary())
                .anyMatch(line -> line.matches("dual pricing=devex +4 +4 +4 +0 +0 +0.0283 .*"));
    }

    @Test
    void aFolderOfANewerReleaseIsLeftAlone(@TempDir Path folder) throws IOException {
        Path manifest = Files.writeString(folder.resolve("experiment.json"), "{\"format\":2}");
        Experiment experiment = Experiment.read(Specimen.EXPERIMENT.resolve("grid.toml"), warning -> {});
        assertThatThrownBy(() -> experiment.run(folder, 1, new Monitor() {})).hasMessageEndingWith("a newer Farkas");
        assertThat(manifest).hasContent("{\"format\":2}");
    }
}
