package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.Fact;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Proof;
import dev.farkas.proof.Relation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofFileTest {
    private static final String MODEL =
            "min\n y + 3\nst\n a: 2 x + 2 y >= 1\n b: -2 x + 2 y >= -1\nbounds\n x free\n y free\ngen\n x y\nend\n";

    /** Either x ≤ 0 or x ≥ 1, and both give y ≥ 1/2. */
    private static final String PROOF = """
            % a comment
            VER 1.0
            VAR 2 x y
            INT 2 0 1
            OBJ min 1 1 1
            CON 2 0
            a G 1 2 0 2 1 2
            b G -1 2 0 -2 1 2
            RTP range 1 1
            SOL 1 best 1 1 1
            DER 6
            down L 0 1 0 1 { asm } 6
            up G 1 1 0 1 { asm } 6
            left G 1/2 OBJ { lin 2 0 1/2 2 -1 } 6
            right G 0.5 OBJ { lin 2 1 1/2 3 1 } 6
            both G 1/2 OBJ { uns 4 2 5 3 } 7
            end G 1 OBJ { rnd 1 6 1 } -1
            """;

    @TempDir
    Path folder;

    private LinearProgram model(String text) throws IOException {
        return ModelFiles.readLinear(Files.writeString(folder.resolve("model.lp"), text), warning -> {});
    }

    private ProofFile check(String proof, LinearProgram model) throws IOException {
        return ProofFile.check(Files.writeString(folder.resolve("proof.vipr"), proof), model, warning -> {});
    }

    private static String changed(String text, String from, String to) {
        assertThat(text).contains(from);
        return text.replace(from, to);
    }

    @Test
    void aValidProofGivesTheOptimumWithTheModelsConstant() throws IOException {
        assertThat(check(PROOF, null).optimum()).contains(Rational.ONE);
        assertThat(check(PROOF, model(MODEL)).optimum()).contains(Rational.of(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lin 2 0 1/2 2 -1 | lin 2 0 1/3 2 -1 | line 14
            left G 1/2       | left G 2/3       | does not give
            lin 2 0 1/2 2 -1 | lin 2 0 1/2 3 -1 | mix
            end G 1          | end G 2          | rounding does not give
            rnd 1 6 1        | rnd 1 6 1/2      | not integral
            INT 2 0 1        | INT 1 0          | not integral
            INT 2 0 1        | INT 1 1          | do not cover
            up G 1           | up G 2           | do not cover
            uns 4 2 5 3      | uns 4 2 4 2      | do not cover
            both G 1/2       | both G 1         | both branches
            uns 4 2 5 3      | uns 5 2 4 3      | left open
            uns 4 2 5 3      | lin 1 4 1        | left open
            rnd 1 6 1        | rnd 1 7 1        | not been derived
            rnd 1 6 1        | rnd 1 5 1        | after its last use
            end G 1          | end G 0          | does not prove
            range 1 1        | infeas           | does not prove
            best 1 1 1       | best 1 1 2       | no solution reaches
            best 1 1 1       | best 1 1 1/2     | not feasible
            best 1 1 1       | best 0           | not feasible
            """)
    void aForgedProofIsRejected(String from, String to, String cause) throws IOException {
        ProofFile forged = check(changed(PROOF, from, to), null);
        assertThat(forged.fault().orElseThrow().toString()).contains(cause);
        assertThat(forged.lower()).isEmpty();
        assertThat(forged.provesInfeasible()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"y >= 1,y >= 0", "y + 3,2 y", "min,max", "' x y',' y'", "x free,x >= -5", "x,z"})
    void aProofAboutAnotherModelIsRejected(String from, String to) throws IOException {
        assertThat(check(PROOF, model(changed(MODEL, from, to)))
                        .fault()
                        .orElseThrow()
                        .toString())
                .contains("another model");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DER 6      | DER 2000000000       | :17: the proof stops short
            DER 6      | DER 5                | :17: expected the end
            VAR 2      | VAR 2000000000       | stops short
            up G 1 1 0 | up G 1 1 2           | :13: expected a variable's index below 2
            up G 1     | up G 1e999999999     | :13: expected a number
            up G 1     | up G 1/0             | :13: expected a number
            rnd 1 6 1  | rnd 2 6 1/2 6 1/2    | :17: an index comes twice
            rnd 1 6 1  | sol                  | :17: expected asm or lin
            """)
    void aMalformedProofIsAnErrorWithItsLine(String from, String to, String message) {
        assertThatThrownBy(() -> check(changed(PROOF, from, to), null))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theSpoolWritesOnlyWhatTheLastStepNeedsWithItsLastUse() throws IOException {
        LinearProgram program = model("min\n x\nst\n a: 2 x >= 1\ngen\n x\nend\n");
        Path file = folder.resolve("out.vipr");
        try (ProofSpool spool = new ProofSpool(file)) {
            new Proof(Axioms.of(program), spool).assume(Relation.ABSURD);
            Proof proof = new Proof(Axioms.of(program), spool);
            Rational half = Rational.of(1, 2);
            Fact bound =
                    proof.combine(new Relation(LinearForm.unit(0), 1, half), List.of(proof.axiom(1)), List.of(half));
            proof.assume(Relation.ABSURD);
            proof.round(new Relation(LinearForm.unit(0), 1, Rational.ONE), List.of(bound), List.of(Rational.ONE));
            assertThat(spool.isComplete()).isFalse();
            spool.finish(proof.axioms(), LinearForm.unit(0));
            spool.write();
        }
        assertThat(Files.readString(file))
                .endsWith("DER 2\nd2 G 1/2 OBJ { lin 1 1 1/2 } 3\nd3 G 1 OBJ { rnd 1 2 1 } -1\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model.lp", "out.vipr");
    }
}
