package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CheckCommandTest extends CommandFixture {
    private static final String MODEL = "min x st cap: 3 x <= 1 general x end";

    private Path model;
    private Path certificate;

    @BeforeEach
    void solveAndThenTakeTheSolversAway() throws IOException {
        model = save("m.lp", MODEL);
        certificate = folder.resolve("c.json");
        assertThat(run("solve --relax --maximize --certificate", certificate, model)
                        .status())
                .isZero();
        registry = () -> {
            throw new AssertionError("check must not look for a solver");
        };
    }

    @Test
    void theCertificateAloneIsEnoughAndWhatWasCheckedIsSaid() {
        Outcome outcome = run("check", certificate);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out())
                .containsSubsequence("m.lp", "--relax --maximize", "optimal", "0.3333333333", "tolerance");
    }

    @Test
    void aConvertedModelIsTheSameModel() {
        assertThat(run("convert", model, folder.resolve("m.mps.gz")).status()).isZero();
        assertThat(run("check", folder.resolve("m.mps.gz"), certificate).status())
                .isZero();
    }

    @Test
    void aForgedCertificateIsRejectedWithItsFault() throws IOException {
        save("c.json", Files.readString(certificate).replace("\"x\": 0.", "\"x\": 1."));
        Outcome outcome = run("check", certificate);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("Rejected", "row 'cap'").doesNotContain("Verified");
    }

    @Test
    void anotherModelsCertificateIsRejected() throws IOException {
        Outcome outcome = run("check", save("other.lp", MODEL.replace("3 x", "3.0000000000000001 x")), certificate);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("another model");
        assertThat(run("check --minimize", certificate).status()).isEqualTo(1);
    }

    @Test
    void anExactCheckRejectsRoundedValuesAndAcceptsFractions() throws IOException {
        assertThat(run("check --exact", certificate).status()).isEqualTo(1);
        save("c.json", Files.readString(certificate).replaceAll("0\\.333\\d*", "\"1/3\""));
        assertThat(run("check --exact", certificate).out()).contains("Objective  1/3", "Verified   exact");
    }

    @Test
    void filesThatAreSwappedOrMissingAreBadInput() throws IOException {
        assertThat(run("check", certificate, model).err()).contains("m.lp:1: expected a certificate");
        assertThat(run("check", model, model, certificate).status()).isEqualTo(2);
        Files.delete(model);
        Outcome outcome = run("check", certificate);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("farkas check FILE CERTIFICATE");
    }
}
