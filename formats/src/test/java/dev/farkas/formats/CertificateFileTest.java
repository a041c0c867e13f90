package dev.farkas.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Check;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Verification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateFileTest extends FileFixture {
    private static final String MODEL = "min x + 2 y st need: 3 x + y >= 1 end";

    /** A stored file, which every later release must open. */
    private static final String FORMAT_1 = """
            {
              "format": 1,
              "problem": "linear",
              "model": "m.lp",
              "options": {},
              "digest": "e53b904b4ca3c9b96576329dc541a7b8ddb4f88439ed854c1f95cbb9b9b56e10",
              "status": "optimal",
              "duals": {
                "need": "1/3"
              },
              "values": {
                "x": "1/3",
                "y": "0"
              }
            }
            """;

    private Check check(String json) throws IOException {
        return CertificateFile.read(save("c.json", json), warnings::add)
                .check(read("m.lp", MODEL), Precision.TOLERANCE);
    }

    private Check checkThroughFile(LinearProgram program, LinearCertificate certificate) throws IOException {
        CertificateFile.of(program, certificate).write(folder.resolve("c.json"));
        CertificateFile stored = CertificateFile.read(folder.resolve("c.json"), warnings::add);
        assertThat(stored.claim()).isEqualTo(certificate.claim());
        return stored.check(program, Precision.TOLERANCE);
    }

    @Test
    void theFirstFormatIsWrittenAndRead() throws IOException {
        Rational third = Rational.of(1, 3);
        var optimal =
                new LinearCertificate.Optimal(RealVector.ofExact(third, Rational.ZERO), RealVector.ofExact(third));
        CertificateFile.of(read("m.lp", MODEL), optimal)
                .withSource(folder.resolve("m.lp"), ReadOptions.defaults())
                .write(folder.resolve("c.json"));
        assertThat(folder.resolve("c.json")).hasContent(FORMAT_1);
        assertThat(check(FORMAT_1).verified()).isEqualTo(Verification.EXACT);
        assertThat(check(FORMAT_1).objective()).contains(third);
    }

    @Test
    void everyKindOfCertificateSurvivesItsFile() throws IOException {
        RealVector one = RealVector.of(1);
        assertThat(checkThroughFile(
                                read("m.lp", "min x st x <= -1 end"),
                                new LinearCertificate.Infeasible(RealVector.of(-1)))
                        .passed())
                .isTrue();
        assertThat(checkThroughFile(read("m.lp", "max x end"), new LinearCertificate.Unbounded(one, one))
                        .passed())
                .isTrue();
        assertThat(checkThroughFile(read("m.lp", "max x end"), new LinearCertificate.Feasible(one))
                        .verified())
                .isEqualTo(Verification.SOLUTION);
        LinearProgram sharedName = read("m.lp", "min x st x: 2 <= x <= 1 end");
        assertThat(checkThroughFile(sharedName, new LinearCertificate.CrossedBounds(true, 0))
                        .passed())
                .isTrue();
        assertThat(checkThroughFile(sharedName, new LinearCertificate.CrossedBounds(false, 0))
                        .passed())
                .isFalse();
    }

    @Test
    void anyNameSurvivesAndDoublesAreShortest() throws IOException {
        BulkBuilder builder = LinearProgram.bulkBuilder();
        builder.addVariable("\"\u00a0\n\u001b\ud83d\ude00");
        assertThat(checkThroughFile(builder.build(), new LinearCertificate.Feasible(RealVector.of(2e23)))
                        .passed())
                .isTrue();
        assertThat(folder.resolve("c.json")).content().contains(": 2.0E23\n").matches("[ -~\n]*");
    }

    @Test
    void aCertificateThatCouldNotBeOpenedIsNotWritten() {
        BulkBuilder builder = LinearProgram.bulkBuilder();
        builder.addVariable("half a character: \ud83d");
        assertThatThrownBy(() -> checkThroughFile(builder.build(), new LinearCertificate.Feasible(RealVector.of(1))))
                .hasMessageContaining("not valid Unicode");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theModelIsFoundWithItsOptionsAfterBothFilesHaveMoved() throws IOException {
        Path proofs = Files.createDirectories(folder.resolve("old/proofs"));
        ReadOptions options = ReadOptions.defaults().withRelax(true).withSense(Sense.MAXIMIZE);
        CertificateFile.of(read("old/m.lp", MODEL), new LinearCertificate.Feasible(RealVector.of(1, 0)))
                .withSource(folder.resolve("old/m.lp"), options)
                .write(proofs.resolve("c.json"));
        Path moved = Files.move(folder.resolve("old"), folder.resolve("new")).toRealPath();
        CertificateFile stored = CertificateFile.read(moved.resolve("proofs/c.json"), warnings::add);
        assertThat(stored.model()).contains(moved.resolve("m.lp"));
        assertThat(stored.options()).isEqualTo(options);
    }

    @Test
    void theWordOfASearchIsNotStoredAsIfItWereAProof() throws IOException {
        LinearProgram parity = read("p.lp", "min x st 2 x = 1 general\n x\nend");
        LinearCertificate word = new LinearCertificate.IntegerInfeasible();
        assertThat(parity.check(word, Precision.EXACT).provesVerdict()).isFalse();
        assertThatThrownBy(() -> CertificateFile.of(parity, word)).hasMessageContaining("nothing to store");
    }

    @Test
    void aFileThatAnotherToolHasResavedStillChecks() throws IOException {
        String reordered = FORMAT_1.replaceAll("(\"x\".*),\\s*(\"y\".*)", "$2, $1")
                .replace(": 1,", ": 1.0,")
                .replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("c.json"), reordered, UTF_16);
        assertThat(CertificateFile.read(file, warnings::add)
                        .check(read("m.lp", MODEL), Precision.EXACT)
                        .passed())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "digest": "   | "digest": "0        | another model
            "linear"      | "flow"              | of the kind 'flow'
            "optimal"     | "infeasible"        | needs the field 'farkas'
            "optimal"     | "failed"            | no certificate proves
            "y": "0"      | "z": "0"            | no entry for 'y'
            "y": "0"      | "y": "0", "z": 1    | 'z', which the model lacks
            "need": "1/3" | "need": 0.25        | gap
            "need": "1/3" | "need": 1e999       | Infinity
            """)
    void aForgeryIsRejectedWithItsFault(String honest, String forged, String fault) throws IOException {
        assertThat(check(FORMAT_1.replace(honest, forged)).fault().orElseThrow().toString())
                .contains(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "format": 1   | "format": 2                 | :2: the certificate has format 2
            "format": 1,  | ``                          | no field 'format'
            {}            | {"scale": true}             | :5: expected the option relax or sense
            "y": "0"      | "y": NaN                    | :13: this is not valid JSON
            "y": "0"      | "y": "1e999999999"          | :13: expected a number
            "y": "0"      | "y": null                   | :13: expected a number
            "y": "0"      | "y": "0", "y": "1"          | :13: this is not valid JSON: Duplicate field 'y'
            "options": {} | "a": [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[ | past a limit
            """)
    void aMalformedFileIsAnErrorWithItsLine(String sound, String broken, String message) {
        assertThatThrownBy(() -> check(FORMAT_1.replace(sound, broken)))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noPrefixOfAFileIsACertificate() {
        for (int length = 0; length < FORMAT_1.trim().length(); length++) {
            String prefix = FORMAT_1.substring(0, length);
            assertThatThrownBy(() -> check(prefix)).isInstanceOf(FormatException.class);
        }
    }
}
