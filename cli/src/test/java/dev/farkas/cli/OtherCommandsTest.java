package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.farkas.plugin.Option;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import dev.farkas.solve.Solver;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherCommandsTest extends CommandFixture {
    @Test
    void theCompletionScriptKnowsCommandsAndFlags() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        Path script = save("farkas.bash", run("completion").out());
        String ask = "source \"$0\"; COMP_WORDS=(farkas solve --ti); COMP_CWORD=2; COMP_LINE='farkas solve --ti';"
                + " _complete_farkas; echo \"${COMPREPLY[@]}\"";
        Process bash = new ProcessBuilder("/bin/bash", "-c", ask, script.toString()).start();
        assertThat(bash.inputReader().readLine()).isEqualTo("--time-limit");
        assertThat(bash.waitFor()).isZero();
    }

    @Test
    void convertAppliesTheReadingOptionsAndWarnsOnStandardError() throws IOException {
        Path out = folder.resolve("out.lp");
        Outcome outcome = run("convert --relax --maximize", save("m.lp", "min x[1] general x[1] end"), out);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).startsWith("warning: ").contains("renamed 'x(1)'");
        assertThat(out).content().contains("Maximize").doesNotContain("General");
    }

    @Test
    void convertLeavesNothingBehindWhenItFails() {
        assertThat(run("convert", DIET, folder.resolve("out.xlsx")).status()).isEqualTo(2);
        assertThat(run("convert", folder.resolve("absent.lp"), folder.resolve("out.lp"))
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void listShowsAlgorithmsTheirOptionsAndTheirParts() {
        assertThat(run("list").out())
                .containsSubsequence(
                        "\ndual",
                        "\n    pricing=",
                        "\n        devex",
                        "\nrevised",
                        "\nscripted",
                        "ending=exact",
                        "[exact, wrong, never, out-of-memory]",
                        "work-limit=inf");
    }

    @Test
    void listShowsAUsersPartWithItsOwnOptionsEvenIfItTakesASolver() {
        Part dual = Registry.standard().find(Solver.class, "dual").orElseThrow().get();
        Class<? extends Part> pricing = dual.options().stream()
                .filter(option -> option.key().equals("pricing"))
                .findFirst()
                .flatMap(Option::partType)
                .orElseThrow();
        List<Option<?>> own = List.of(Option.part("mine.helper", Solver.class, "dual", "what it asks"));
        Part mine = (Part) Proxy.newProxyInstance(
                pricing.getClassLoader(),
                new Class<?>[] {pricing},
                (proxy, method, arguments) -> method.getName().equals("options") ? own : "mine");
        registry = () -> Registry.standard().with(() -> mine);
        assertThat(run("list").out())
                .containsSubsequence("\n        mine", "\n            mine.helper=dual  what it asks [", " dual, ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "check", "convert", "list", "generate", "stress"})
    void everyCommandHasHelp(String command) {
        Outcome outcome = run(command + " --help");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).startsWith("Usage: farkas " + command).contains("Exit status");
        assertThat(run("--help").out()).contains("\n  " + command + " ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "slove", "solve", "--"})
    void aMissingOrUnknownCommandIsBadUsage(String words) {
        Outcome outcome = run(words);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("--help");
    }
}
