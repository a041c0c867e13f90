package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.experiments.generate.Family;
import dev.farkas.formats.ModelFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GenerateCommandTest extends CommandFixture {
    @Test
    void theStatedAnswerIsWhatASolveOfTheFileGives() {
        Path cube = folder.resolve("cube.lp");
        assertThat(run("generate klee-minty dimension=3", cube).out()).contains("Status     optimal", "Objective  125");
        assertThat(run("solve", cube).out()).contains("Status     optimal", "Objective  125");
    }

    @ParameterizedTest
    @MethodSource("dev.farkas.experiments.generate.Family#all")
    void theFileHoldsTheLibrarysModelAndTheHelpDescribesIt(Family family) throws IOException {
        for (String name : new String[] {"m.lp", "m.mps.gz"}) {
            Path file = folder.resolve(name);
            assertThat(run("generate " + family + " --seed 5", file).err()).isEmpty();
            assertThat(ModelFiles.readLinear(file, warning -> {}).digest())
                    .isEqualTo(family.generate(Map.of(), 5).program().digest());
        }
        assertThat(run("generate --help").out()).contains(family.name(), family.description());
    }

    @ParameterizedTest
    @CsvSource({
        "cube, the choices are klee-minty",
        "klee-minty 8, is not a size",
        "klee-minty dimension=1e3, is not a size",
        "klee-minty dimension=29, from 1 to 28",
        "transport rows=5, unknown size 'rows'",
        "degenerate rows=2000000 columns=2000000 per-column=11, past the limit"
    })
    void badSizesWriteNothing(String words, String cause) {
        Outcome outcome = run("generate " + words, folder.resolve("m.lp"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theFileMustBeGiven() {
        assertThat(run("generate klee-minty").status()).isEqualTo(2);
        assertThat(run("generate klee-minty dimension=3").err()).contains("the file to write must come after");
    }
}
