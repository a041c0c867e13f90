package dev.farkas.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.farkas.formats.FormatException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentFileTest extends Lab {
    private static final String MODELS = "instances = [\"models/*.lp\"]\n";

    @Test
    void listsAndRangesMultiplyOut() throws IOException {
        saveModel(1);
        saveModel(2);
        Experiment experiment = experiment(MODELS + """
                seeds = [1, 2]
                permutations = { from = 0, to = 2 }
                [[family]]
                name = "klee-minty"
                dimension = { from = 2, to = 8, factor = 2 }
                [[solver]]
                algorithm = "dual"
                pricing = ["dantzig", "devex"]
                presolve = [true, false]
                [[solver]]
                label = "tree"
                algorithm = "branch-and-cut"
                lp.pricing = ["bland", "devex"]
                gap = 0.01
                """);
        assertThat(experiment.contestants())
                .hasSize(6)
                .contains("dual pricing=devex presolve=off", "tree lp.pricing=bland");
        assertThat(experiment.runCount()).isEqualTo((2 + 3) * 6 * 2 * 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            time-limt = 3|[[solver]]                              # e.toml:2: unknown key 'time-limt'; the choices are
            time-limit = "soon"|[[solver]]                        # e.toml:2: 'time-limit' must be a number
            time-limit = 1,5|[[solver]]                           # e.toml:2: this is not TOML
            seeds = [1, 1]|[[solver]] # e.toml:2: 'seeds' needs at least one value, and none twice
            memory-limit = "lots"|[[solver]]                      # e.toml:2: expected memory such as
            format = 2|novelty = 1                                # e.toml:2: the experiment has format 2, but this
            plugins = ["No.java"]|[[solver]]                      # e.toml:2: there is no plug-in
            [[files]]|instances = "nowhere/*.mps"|[[solver]]      # e.toml:3: 'nowhere/*.mps' matches no file
            [[solver]]|[[solver]]|pricng = "devex"                # e.toml:3: unknown option 'pricng' for dual
            [[solver]]|algorithm = "dual"|pricing = ["bland", "x"] # pricing cannot be 'x' for dual
            [[solver]]|algorithm = "hungarian"                    # e.toml:2: hungarian takes a
            [[solver]]|seeds = [1]                                # e.toml:3: 'seeds' belongs to the whole experiment
            [[solver]]|[[solver]]                                 # repeats an earlier contestant
            [[solver]]|command = ["nonesuch", "{lp}", "{solution}"] # the program 'nonesuch' is not installed
            [[solver]]|command = ["sh", "{model}"]                # e.toml:3: unknown placeholder {model}
            [[family]]|name = "klee-minty"|size = 3|[[solver]]    # unknown size 'size' for klee-minty
            [slurm]|time = "soon"|[[solver]]                      # e.toml:3: expected a time in minutes
            repeats = 2000000000|[[solver]]                       # runs; the limit is
            repeats = 1                                           # e.toml: the experiment has no solver
            """)
    void aFaultIsFoundBeforeAnyRunWithItsLine(String lines, String message) throws IOException {
        saveModel(1);
        assertThatThrownBy(() -> experiment(MODELS + lines.replace('|', '\n')))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void lazyConstraintsDoNotGoWithPermutations() throws IOException {
        saveModel(1);
        save("Any.java", """
                import dev.farkas.integer.part.*;
                public class Any implements LazyConstraints {
                    public String name() { return "any"; }
                    public java.util.List<Constraint> violatedBy(Candidate point) { return java.util.List.of(); }
                }""");
        String grid = MODELS + """
                plugins = ["Any.java"]
                [[solver]]
                algorithm = "branch-and-cut"
                lazy-constraints = "any"
                """;
        assertThat(experiment(grid).runCount()).isOne();
        assertThatThrownBy(() -> experiment("permutations = [0, 1]\n" + grid))
                .hasMessageContaining("cannot have permutations");
    }

    @Test
    void aFileAsWindowsSavesItReadsTheSame() throws IOException {
        saveModel(1);
        String text = "\ufeff" + (MODELS + "[[solver]]\nlabel = \"Größe\"").replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("e.toml"), text, StandardCharsets.UTF_16LE);
        assertThat(Experiment.read(file, warning -> {}).contestants()).containsExactly("Größe");
    }

    @ParameterizedTest
    @CsvSource({"90, 5400", "1:30, 90", "2:00:05, 7205", "1-2, 93600", "1-0:30, 88200"})
    void timesAreReadAsSbatchReadsThem(String text, long seconds) {
        assertThat(Quantities.slurmTime(text)).hasSeconds(seconds);
    }
}
