package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.farkas.release.Page;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's commands, page by page, and compares what they print with what the page shows. */
class TranscriptsTest extends CommandFixture {
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^(?:\\$ |\\w+=\\S+ )?\\./farkas ([^#\\n]*).*\\n((?:(?!\\$ |\\w+=|\\./).*\\n)*)");

    /** An experiment takes seconds, so one that stands on two pages runs once. */
    private static final Set<String> EXPERIMENTS_RUN = new HashSet<>();

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandDoesWhatThePageShows(Page page) throws IOException {
        Page.copyExamplesTo(folder);
        Path grid = folder.resolve("examples/experiments/pricing.toml"); // cut down to one model of each family
        String smallest =
                Files.readString(grid).replaceAll("\\{ from = (\\d+).*", "$1").replace("[1, 2, 3]", "[1]");
        Files.writeString(grid, "warm-up = 0\n" + smallest);
        for (String source : page.blocks("java")) {
            Matcher name = Pattern.compile("public final class (\\w+)").matcher(source);
            if (name.find()) save(name.group(1) + ".java", source);
        }
        for (String block : page.blocks("sh", "")) {
            for (Matcher command = COMMAND.matcher(block); command.find(); ) {
                check(command.group(1).trim(), block.startsWith("$") ? command.group(2) : "");
            }
        }
    }

    private void check(String command, String shown) {
        List<String> words = new ArrayList<>(List.of(shortened(command).split(" +")));
        for (int k = 1; k < words.size(); k++) {
            if (words.get(k).matches("[\\w/-]+(\\.[a-z]+)+") || words.get(k - 1).equals("--out")) {
                words.set(k, folder.resolve(words.get(k)).toString());
            }
        }
        if (command.contains("--slurm")) { // needs a cluster
            PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
            FarkasCommand.withAllCommands(new Environment(new Terminal(nowhere, nowhere), registry, cancellation))
                    .parseArgs(words.toArray(String[]::new));
            return;
        }
        if (command.startsWith("experiment run") && !EXPERIMENTS_RUN.add(command)) return;
        Outcome outcome = run("", words.toArray());
        assertThat(outcome.status())
                .as(command + outcome.err())
                .isEqualTo(shown.matches("(?s).* [1-9] failed.*") ? 4 : 0);
        List<String> printed = timeless(outcome.err() + outcome.out());
        assertThat(printed).as(command).containsAll(timeless(shown));
    }

    /** Makes the commands that show a large size quick. */
    private static String shortened(String command) {
        if (!command.startsWith("stress")) return command.replace("1000000", "1000");
        return command + (command.contains("--plugin") ? " --cases 20" : "") + " --out .";
    }

    private List<String> timeless(String text) {
        return text.replace("/path/to/farkas/", "")
                .replace(folder + File.separator + "." + File.separator, "")
                .replace(folder + File.separator, "")
                .replaceAll("[\\d.e-]+ m?s\\b", "some time")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.equals("...") && !line.equals("…"))
                .toList();
    }
}
