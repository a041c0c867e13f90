package dev.farkas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.farkas.experiments.generate.Family;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import dev.farkas.release.Baseline;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the command line to what scripts may rely on. */
class PromisesTest extends CommandFixture {
    /** The objects whose keys are fixed. Those of the others are the user's names. */
    private static final Set<String> FIXED = Set.of("kkt", "progress");

    /** What is in these tells of one run, and may change with the algorithms. */
    private static final Set<String> OF_THE_RUN = Set.of("statistics", "fallbacks");

    private final List<String> lines = new ArrayList<>();

    @Test
    void commandsAndFlagsStay() throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        describe(
                FarkasCommand.withAllCommands(new Environment(new Terminal(nowhere, nowhere), registry, cancellation)));
        for (Family family : Family.all()) {
            family.parameters()
                    .forEach(size -> lines.add("farkas generate " + family.name() + " " + size.name() + "="));
        }
        new Baseline("commands").assertKeptBy(lines);
    }

    private void describe(CommandLine command) {
        String name = command.getCommandSpec().qualifiedName();
        lines.add(name);
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (String flag : option.names()) {
                lines.add(name + " " + flag + (option.arity().min() > 0 ? " VALUE" : ""));
            }
        }
        command.getSubcommands().values().forEach(this::describe);
    }

    @Test
    void algorithmsPartsAndOptionsStay() throws IOException {
        Registry standard = Registry.standard();
        Settings.COMMON_OPTIONS.forEach(option -> lines.add("every algorithm: " + option.key()));
        for (Part part : standard.parts(Part.class)) {
            if (part instanceof ScriptedSolver) continue;
            lines.add(part.name());
            for (Option<?> option : part.options()) {
                String key = part.name() + ": " + option.key();
                lines.add(key);
                List<String> choices = option.partType().isPresent()
                        ? standard.names(option.partType().orElseThrow())
                        : Stream.of(option.choices(standard).split(", "))
                                .filter(word -> word.matches("[a-z-]+"))
                                .toList();
                choices.forEach(choice -> lines.add(key + " = " + choice));
            }
        }
        new Baseline("options").assertKeptBy(lines);
    }

    @Test
    void jsonFieldsKeepTheirNamesAndTypes() throws IOException {
        for (String example : List.of(
                "diet.lp",
                "overbooked.lp",
                "arbitrage.lp",
                "knapsack.lp",
                "missing.lp",
                "tours/boreholes.tsp",
                "graphs/pipes.max",
                "graphs/depots.min",
                "graphs/crews.asn",
                "graphs/partners.edge",
                "nonlinear/parabolas.nl",
                "nonlinear/portfolio.lp")) {
            describe("solve", example, "");
        }
        describe("solve", "diet.lp", " --exact");
        describe("solve", "diet.lp", " --set iteration-limit=0 --set presolve=off --set crash=off");
        describe("solve", "graphs/roads.gr", " --source 1 --target 4");
        describe("solve", "games/rock-paper-scissors.csv", " --problem game");
        describe("solve", "knapsacks/hike.csv", " --problem knapsack --param capacity=10");
        describe("sensitivity", "workshop.lp", "");
        describe("inspect", "diet.lp", " --point oats=4,milk=2,beans=2,eggs=0,spinach=0");
        describe("inspect", "diet.lp", " --point oats=0");
        new Baseline("json").assertKeptBy(lines);
    }

    private void describe(String command, String example, String options) throws IOException {
        Path file = EXAMPLES.resolve(example);
        Outcome outcome = run(command + " --json" + options, file);
        assertThat(outcome.out()).as(outcome.err()).isNotEmpty();
        describe(command + " " + example + options + ": $", outcome.json(), true);
    }

    private void describe(String path, JsonNode node, boolean fixedKeys) {
        lines.add(path + " is " + node.getNodeType());
        if (node.isArray()) node.forEach(element -> describe(path + "[]", element, true));
        node.properties().forEach(field -> {
            String key = fixedKeys ? field.getKey() : "*";
            if (OF_THE_RUN.contains(key)) {
                lines.add(path + "." + key + " is " + field.getValue().getNodeType());
            } else {
                describe(path + "." + key, field.getValue(), !fixedKeys || FIXED.contains(key));
            }
        });
    }
}
