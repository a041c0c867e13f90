package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StressCommandTest extends CommandFixture {
    /** Runs the command that a failure was printed with, splitting it as a shell would. */
    private Outcome repeat(Outcome stress) {
        String line = stress.out()
                .lines()
                .filter(text -> text.startsWith("Repeat"))
                .findFirst()
                .orElseThrow();
        Object[] words = Pattern.compile("'[^']*'|\\S+")
                .matcher(line)
                .results()
                .skip(2)
                .map(word -> word.group().replace("'", ""))
                .toArray();
        return run("", words);
    }

    @Test
    void aSoundPluginPassesAndNothingIsSaved() throws IOException {
        Path out = folder.resolve("out");
        Outcome outcome = run(
                "stress --cases 40 --set pricing=last --out", out, "--plugin", save("Last.java", PluginFlagsTest.LAST));
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).startsWith("Cases      40 passed, 0 failed");
        assertThat(out).doesNotExist();
    }

    @Test
    void aFailureIsSavedWithTheCommandThatRepeatsIt() throws IOException {
        Path plugin = save("my rule.java", PluginFlagsTest.LAST.replace("row >= 0", "row > 0"));
        Path out = folder.resolve("out");
        Outcome outcome = run("stress --failures 2 --set pricing=last --out", out, "--plugin", plugin);
        assertThat(outcome.status()).isEqualTo(4);
        assertThat(outcome.out()).contains("'last'", "2 failed", "not run");
        assertThat(out.toFile().list()).hasSize(2).allMatch(name -> name.endsWith(".lp"));
        assertThat(repeat(outcome).status()).isEqualTo(4);
    }

    @Test
    void theUsersIterationLimitHolds() {
        Outcome outcome = run("stress --failures 1 --set iteration-limit=3 --out", folder);
        assertThat(outcome.out()).contains("Outcome    limit: the iteration limit");
        assertThat(repeat(outcome).status()).isEqualTo(3);
    }

    @Test
    void anIntegerAlgorithmGetsIntegerPrograms() {
        assertThat(run("stress --algorithm gomory --cases 10 --out", folder).out())
                .contains("10 passed, 0 failed", "on integer programs");
        Outcome outcome = run("stress --algorithm gomory --failures 1 --set iteration-limit=3 --out", folder);
        assertThat(outcome.out())
                .contains("Outcome    limit: the iteration limit", "--algorithm gomory --set iteration-limit=3");
    }

    @Test
    void aCancelledRunIsNoPass() {
        cancellation.cancel();
        Outcome outcome = run("stress --out", folder);
        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out()).contains("0 passed, 0 failed, 1000 not run");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--cases 0", "--failures 0", "--time-limit 0", "--algorithm none", "--set iteration-limit=x"})
    void badOptionsAreBadUsage(String words) {
        Outcome outcome = run("stress " + words + " --out", folder);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
    }
}
