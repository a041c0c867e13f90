package dev.farkas.cli;

import dev.farkas.formats.FormatException;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import dev.farkas.solve.Settings;
import dev.farkas.solve.Solver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Knows no algorithm or kind of part by name: all that it prints is what the registered parts declare. */
@Command(name = "list", description = "List the algorithms, their options, and the parts that can be swapped.")
final class ListCommand implements Callable<Integer> {
    private static final String STEP = "    ";

    private final Environment environment;
    private final Terminal terminal;

    /** The kinds of part being listed round the current line. A part may take parts of its own kind. */
    private final Set<Class<?>> enclosing = new HashSet<>(Set.of(Solver.class));

    @Mixin
    private PluginFlags plugins = new PluginFlags();

    ListCommand(Environment environment) {
        this.environment = environment;
        this.terminal = environment.terminal();
    }

    @Override
    public Integer call() throws FormatException {
        Registry registry = plugins.registry(environment);
        terminal.print("Choose an algorithm with --algorithm NAME, and set its options with --set KEY=VALUE.");
        terminal.print("Each option is shown with its default.");
        for (Part solver : registry.parts(Solver.class)) {
            terminal.print("");
            print(solver, "", registry);
        }
        terminal.print("");
        terminal.print("Every algorithm also takes");
        Settings.COMMON_OPTIONS.forEach(option -> print(option, STEP, registry));
        terminal.print("");
        terminal.print("Kinds of problem, for --problem KIND");
        for (ProblemKind<?, ?> kind : plugins.kinds(environment).all()) {
            List<String> notes = new ArrayList<>(kind.extensions());
            kind.parameters().forEach(key -> notes.add(ReadingFlags.spelled(key, "V")));
            terminal.print(STEP + kind.name() + ": " + kind.description() + (notes.isEmpty() ? "" : " " + notes));
        }
        return ExitStatus.DONE;
    }

    private void print(Part part, String indent, Registry registry) {
        terminal.print(indent + part.name() + (part.description().isEmpty() ? "" : ": " + part.description()));
        part.options().forEach(option -> print(option, indent + STEP, registry));
    }

    private void print(Option<?> option, String indent, Registry registry) {
        String line = indent + option.key() + "=" + option.defaultText() + "  " + option.description();
        Class<? extends Part> kind = option.partType().orElse(null);
        if (kind == null || !enclosing.add(kind)) {
            terminal.print(line + " [" + option.choices(registry) + "]");
            return;
        }
        String key = option.key();
        terminal.print(line
                + (option.takesSeveralParts() ? " [on, off, or NAME,NAME; each has " + key + ".NAME=on|off]" : ""));
        registry.parts(kind).forEach(part -> print(part, indent + STEP, registry));
        enclosing.remove(kind);
    }
}
