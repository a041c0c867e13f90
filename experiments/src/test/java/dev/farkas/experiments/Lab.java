package dev.farkas.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.experiments.progress.Monitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** A folder with a few models, in which experiments are written and run. */
abstract class Lab {
    final List<String> notes = new ArrayList<>();
    final Monitor monitor = new Monitor() {
        @Override
        public void note(String message) {
            notes.add(message);
        }
    };

    @TempDir
    Path folder;

    Path save(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** Saves a model with so many variables, whose optimum is their number. */
    void saveModel(int size) throws IOException {
        String sum = IntStream.rangeClosed(1, size).mapToObj(j -> "x" + j).collect(Collectors.joining(" + "));
        save("models/m" + size + ".lp", "max " + sum + "\nst " + sum + " <= " + size + "\nend\n");
    }

    Experiment experiment(String text) throws IOException {
        return Experiment.read(save("e.toml", text), warning -> {});
    }

    Path out() {
        return folder.resolve("out");
    }

    List<RunRecord> run(String text) throws IOException {
        assertThat(experiment(text).run(out(), 1, monitor)).isTrue();
        return RunRecord.readAll(out(), notes::add);
    }
}
