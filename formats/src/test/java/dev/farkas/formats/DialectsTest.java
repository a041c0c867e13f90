package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.farkas.linear.LinearProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Files as other tools write them, from the folder that FARKAS_DATA names. */
@EnabledIfEnvironmentVariable(named = "FARKAS_DATA", matches = ".+")
class DialectsTest extends FileFixture {
    @TestFactory
    Stream<DynamicTest> eachFileIsReadAndSurvivesBothFormatsOrIsRefused() throws IOException {
        Path set = Path.of(System.getenv("FARKAS_DATA"), "dialects");
        return Files.readAllLines(set.resolve("answers.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .map(fields -> dynamicTest(fields[0], () -> check(set.resolve(fields[0]), fields[1])));
    }

    private void check(Path file, String answer) throws IOException {
        if (answer.equals("error")) {
            assertThatThrownBy(() -> ModelFiles.readLinear(file, warnings::add))
                    .isInstanceOfSatisfying(
                            FormatException.class,
                            refusal -> assertThat(refusal.line()).isPresent());
            return;
        }
        LinearProgram program = ModelFiles.readLinear(file, warnings::add);
        for (Path copy : List.of(folder.resolve("copy.lp"), folder.resolve("copy.mps"))) {
            ModelFiles.write(program, copy, warnings::add);
            assertThat(ModelFiles.readLinear(copy, warnings::add).digest()).isEqualTo(program.digest());
        }
    }
}
