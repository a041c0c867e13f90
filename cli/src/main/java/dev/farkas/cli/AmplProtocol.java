package dev.farkas.cli;

import dev.farkas.formats.AmplSolution;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Problem;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code farkas STUB -AMPL}, the way that AMPL, Pyomo and JuMP call a solver. Its options are respelt as those of
 * {@code solve}. The exit status is 0 whenever {@code STUB.sol} is written, since callers look there for the outcome.
 */
@Command(name = AmplProtocol.COMMAND, hidden = true, description = "Solve STUB.nl, and write STUB.sol.")
final class AmplProtocol implements Callable<Integer> {
    static final String COMMAND = "ampl";
    static final String VARIABLE = "farkas_options";

    private static final String FLAG = "-AMPL";
    private static final List<String> OWN_FLAGS = List.of("algorithm", "plugin", "time-limit", "threads", "seed");
    private static final List<String> SWITCHES = List.of("relax", "trace");
    /** A key, and after a blank or an equals sign a value that may be in quotes. */
    private static final Pattern SETTING =
            Pattern.compile("\\G\\s*([^\\s=]+)(?:\\s*=\\s*|\\s+)(?:\"([^\"]*)\"|'([^']*)'|(\\S+))");

    private final Environment environment;

    @Parameters(paramLabel = "STUB", description = "The model, with or without .nl.")
    private String stub = "";

    @Option(names = "--relax", arity = "1", description = "Make every variable continuous.")
    private boolean relax;

    @Option(names = "--trace", arity = "1", description = "Describe each step on standard error.")
    private boolean trace;

    @Mixin
    private SolvingFlags solving = new SolvingFlags();

    AmplProtocol(Environment environment) {
        this.environment = environment;
    }

    /** Respells a call by the protocol, where options on the command line win over those of the environment. */
    static String[] respelt(String[] arguments, String environmentOptions) {
        if (arguments.length == 1 && arguments[0].equals("-v")) return new String[] {"--version"};
        if (arguments.length < 2 || !arguments[1].equals(FLAG)) return arguments;
        StringBuilder text = new StringBuilder(environmentOptions);
        for (int k = 2; k < arguments.length; k++) {
            // The shell has taken the quotes off a value with blanks.
            text.append(' ').append(arguments[k].replaceFirst("^([^\\s=]+)=([^\\s=\"']+ [^=\"]*)$", "$1=\"$2\""));
        }
        List<String> words = new ArrayList<>(List.of(COMMAND));
        Matcher setting = SETTING.matcher(text);
        int end = 0;
        while (setting.find()) {
            end = setting.end();
            int group = setting.group(2) != null ? 2 : setting.group(3) != null ? 3 : 4;
            add(setting.group(1).replace('_', '-'), setting.group(group), words);
        }
        if (!text.substring(end).isBlank()) {
            throw new UsageException("expected KEY=VALUE among the options, but found '"
                    + text.substring(end).trim() + "'");
        }
        words.addAll(List.of("--", arguments[0]));
        return words.toArray(String[]::new);
    }

    private static void add(String key, String value, List<String> words) {
        if (key.equals("wantsol")) return; // every AMPL solver takes it, and -AMPL implies it
        if (!OWN_FLAGS.contains(key) && !SWITCHES.contains(key)) {
            words.add("--set=" + key + "=" + value);
            return;
        }
        if (!key.equals("plugin")) words.removeIf(word -> word.startsWith("--" + key + "="));
        String truth = value.matches("1|on") ? "true" : value.matches("0|off") ? "false" : value;
        words.add("--" + key + "=" + (SWITCHES.contains(key) ? truth : value));
    }

    @Override
    public Integer call() throws FormatException {
        Terminal terminal = environment.terminal();
        boolean whole = stub.endsWith(".nl") && !Files.exists(Path.of(stub + ".nl"));
        String base = whole ? stub.substring(0, stub.length() - ".nl".length()) : stub;
        Path model = Path.of(base + ".nl");
        Settings settings = solving.settings(environment).withListener(new ProgressDisplay(terminal, trace));
        Problem<?> problem = ModelFiles.read(model, ReadOptions.defaults().withRelax(relax), terminal::warn);
        Result<?> result = Farkas.solve(problem, settings);
        String message = new FarkasCommand.Version().getVersion()[0] + ": " + result.status()
                + result.message().map(cause -> ": " + cause).orElse("")
                + (result.objective().isPresent()
                        ? "; objective " + Wording.number(result.objective().getAsDouble())
                        : "")
                + "; " + Wording.iterations(result.iterations());
        AmplSolution.write(model, result, Terminal.harmless(message), Path.of(base + ".sol"));
        return ExitStatus.DONE;
    }
}
