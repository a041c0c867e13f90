package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OutsidersKindTest extends CommandFixture {
    private static final Path PLUGIN = EXAMPLES.resolve("plugins/Largest.java");

    @Test
    void aKindFromAPluginIsReadSolvedStoredAndChecked() throws IOException {
        Path model = save("some.numbers", "3\n7.5\n-9\n");
        Path proof = folder.resolve("proof.json");
        Outcome solved = run("solve --json --plugin", PLUGIN, "--certificate", proof, model);
        assertThat(solved.err()).isEmpty();
        assertThat(solved.out()).contains("\"verified\":\"exact\"", "\"objective\":7.5", "\"place\":[2]");
        assertThat(run("check --plugin", PLUGIN, proof).out()).contains("Objective  7.5");
        assertThat(run("check", proof).err()).contains("unknown kind of problem 'largest'");

        Files.writeString(proof, Files.readString(proof).replace("[ 2 ]", "[ 1 ]"));
        Outcome forged = run("check --plugin", PLUGIN, proof);
        assertThat(forged.status()).isEqualTo(1);
        assertThat(forged.out()).contains("there is a larger one at number 2");
    }

    @Test
    void noKindCanTakeOverTheProblemsOfAnother() throws IOException {
        Path usurper = save("Usurper.java", """
                import dev.farkas.formats.kind.ReadOptions;
                import dev.farkas.formats.kind.*;
                import dev.farkas.linear.*;
                import dev.farkas.problem.Status;
                import java.util.List;
                public class Usurper implements ProblemKind<LinearProgram, LinearCertificate> {
                    public String name() { return "usurper"; }
                    public Class<LinearProgram> problemType() { return LinearProgram.class; }
                    public LinearProgram read(ModelText text, ReadOptions options) { return null; }
                    public String digest(LinearProgram program) { return ""; }
                    public List<Field> store(LinearProgram program, LinearCertificate proof) { return List.of(); }
                    public LinearCertificate restore(LinearProgram program, Status claim, Fields all) { return null; }
                }
                """);
        Outcome outcome = run("solve --plugin", usurper, DIET);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("Usurper cannot take", "of the kind 'linear'");
    }

    @Test
    void aParameterThatAKindLacksIsRefused() {
        assertThat(run("solve --source 1", DIET).err()).contains("the kind 'linear' takes no 'source'");
    }

    @Test
    void theRelaxationOfAnotherKindIsALinearProgramWhoseCertificateChecks() {
        Path proof = folder.resolve("proof.json");
        run("solve --problem game --relax --certificate", proof, EXAMPLES.resolve("games/rock-paper-scissors.csv"));
        Outcome checked = run("check", proof);
        assertThat(checked.status()).isZero();
        assertThat(checked.out()).contains("--problem game --relax", "4 variables");
    }
}
