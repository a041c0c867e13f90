package dev.farkas.cli;

import dev.farkas.experiments.generate.Family;
import dev.farkas.experiments.generate.Instance;
import dev.farkas.experiments.generate.Parameter;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.plugin.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Write a seeded model from a family.",
        customSynopsis = "farkas generate FAMILY [SIZE=N]... OUT [--seed=N]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  farkas generate klee-minty dimension=10 cube.lp",
            "  farkas generate planted-optimal rows=50000 columns=200000 --seed 7 large.mps.gz"
        })
final class GenerateCommand implements Callable<Integer> {
    /** Eighteen digits always fit in a long. */
    private static final Pattern SIZE = Pattern.compile("([^=]+)=(-?\\d{1,18})");

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FAMILY", description = "One of the families below.")
    private String family = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "[SIZE=N]... OUT",
            hideParamSyntax = true,
            description = "Any of its sizes, then the file: .mps, .lp or the family's own, perhaps compressed.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same model (default: 0).")
    private long seed;

    private GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the command, with the families in its help. They are described only if the help is shown. */
    static CommandLine create(Terminal terminal) {
        CommandLine command = new CommandLine(new GenerateCommand(terminal));
        command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_COMMAND_LIST, help -> describeFamilies());
        return command;
    }

    private static String describeFamilies() {
        StringBuilder text = new StringBuilder(String.format("%nFamilies, with their default sizes:%n"));
        for (Family family : Family.all()) {
            text.append(String.format("  %s (%s)%n    %s%n", family.name(), family.answer(), family.description()));
            for (Parameter size : family.parameters()) {
                String setting = size.name() + "=" + size.byDefault();
                text.append(String.format(
                        Locale.ROOT,
                        "      %-14s %s; %d to %d%n",
                        setting,
                        size.description(),
                        size.least(),
                        size.most()));
            }
        }
        return text.toString();
    }

    @Override
    public Integer call() throws FormatException {
        String out = words.get(words.size() - 1);
        if (SIZE.matcher(out).matches()) throw new UsageException("the file to write must come after the sizes");
        Instance instance = Family.named(family).generate(sizes(), seed);
        ModelFiles.write(instance.problem(), Path.of(out), terminal::warn);
        terminal.print("Wrote " + out + " (" + instance.problem() + ")");
        terminal.print("Status", instance.status().toString());
        instance.objective().ifPresent(value -> terminal.print("Objective", Wording.number(value, true)));
        return ExitStatus.DONE;
    }

    private Map<String, Long> sizes() {
        Map<String, Long> sizes = new HashMap<>();
        for (String word : words.subList(0, words.size() - 1)) {
            Matcher size = SIZE.matcher(word);
            if (!size.matches()) {
                throw new UsageException(
                        "'" + word + "' is not a size; write a name and a whole number, as in rows=100");
            }
            sizes.put(size.group(1), Long.valueOf(size.group(2)));
        }
        return sizes;
    }
}
