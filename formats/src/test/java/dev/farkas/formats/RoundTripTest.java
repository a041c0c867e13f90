package dev.farkas.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.linear.LinearProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class RoundTripTest {
    private Path folder;

    /** Each write waits for its disk, so the thousands here go to a folder in memory if there is one. */
    @BeforeProperty
    void makeFolder() throws IOException {
        Path memory = Path.of("/dev/shm");
        folder = Files.isWritable(memory)
                ? Files.createTempDirectory(memory, "farkas")
                : Files.createTempDirectory("farkas");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        for (String name : folder.toFile().list()) Files.delete(folder.resolve(name));
        Files.delete(folder);
    }

    @Property(seed = "1", tries = 1500)
    void anLpFileReadsBackAsTheSameProblem(@ForAll long seed) throws IOException {
        assertRoundTrip(AwkwardPrograms.of(seed, true), folder.resolve("m.lp"));
    }

    @Property(seed = "2", tries = 1500)
    void anMpsFileReadsBackAsTheSameProblem(@ForAll long seed) throws IOException {
        assertRoundTrip(AwkwardPrograms.of(seed, false), folder.resolve("m.mps"));
    }

    @Property(seed = "3", tries = 3000)
    void aDamagedFileIsReadOrRefusedButCrashesNothing(@ForAll long seed, @ForAll boolean lp) throws IOException {
        Path file = folder.resolve(lp ? "m.lp" : "m.mps");
        ModelFiles.write(AwkwardPrograms.of(seed, false), file, warning -> {});
        byte[] bytes = Files.readAllBytes(file);
        Random random = new Random(seed);
        String noise = " \n\t+-*/<=>:$'.,e19N\\";
        for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
            bytes[random.nextInt(bytes.length)] = (byte) noise.charAt(random.nextInt(noise.length()));
        }
        Files.write(file, bytes);
        try {
            assertThat(ModelFiles.readLinear(file, warning -> {}).digest()).hasSize(64);
        } catch (FormatException refusal) {
            assertThat(refusal).hasMessageStartingWith(file + ":");
        }
    }

    private static void assertRoundTrip(LinearProgram program, Path file) throws IOException {
        List<String> writing = new ArrayList<>();
        List<String> reading = new ArrayList<>();
        ModelFiles.write(program, file, writing::add);
        LinearProgram copy = ModelFiles.readLinear(file, reading::add);
        assertThat(copy.digest()).as(Files.readString(file)).isEqualTo(program.digest());
        assertThat(reading).isEmpty();
        if (writing.stream().noneMatch(warning -> warning.contains("name"))) {
            assertThat(copy.name()).isEqualTo(program.name());
            assertThat(copy.objectiveName()).isEqualTo(program.objectiveName());
            assertThat(copy.variableNames()).isEqualTo(program.variableNames());
            assertThat(copy.rowNames()).isEqualTo(program.rowNames());
        }
    }
}
