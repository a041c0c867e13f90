package dev.farkas.experiments.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzingTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 10);

    @Test
    void alteredFilesAreReadOrRefusedAndProveNothingFalse(@TempDir Path folder) throws IOException {
        Fuzzing fuzzing = new Fuzzing(folder);
        int tried = 0;
        int read = 0;
        for (Fuzzing.Target target : fuzzing.targets) {
            String sample = Files.readString(target.sample());
            for (int round = 0; round < ROUNDS; round++) {
                String input = Mutations.of(sample, tried++);
                try {
                    if (fuzzing.run(target, input.getBytes(UTF_8))) read++;
                } catch (RuntimeException | AssertionError finding) {
                    throw new AssertionError("this form of " + target.sample() + " is a finding:\n" + input, finding);
                }
            }
        }
        assertThat(read).as("inputs that reach a checker").isGreaterThan(tried / 10);
    }
}
