package dev.farkas.cli;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Chooses the command, and turns whatever goes wrong into one plain message and an exit status. */
@Command(
        name = "farkas",
        description = "Solves optimisation problems, and proves each answer with a certificate that is checked.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = FarkasCommand.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:a verdict, or done",
            "1:check rejected the certificate",
            "2:bad usage or input",
            "3:stopped at a limit, or by Ctrl-C",
            "4:failed"
        })
final class FarkasCommand {
    private static final List<String> NAMES = List.of(
            "solve",
            "check",
            "convert",
            "vertices",
            "plot",
            "list",
            "sensitivity",
            "inspect",
            "iis",
            "dual",
            "project",
            "robust",
            "generate",
            "stress",
            "experiment",
            "completion",
            AmplProtocol.COMMAND);

    private FarkasCommand() {}

    /** Runs a command line, and returns its exit status. */
    static int run(Environment environment, String... arguments) {
        Terminal terminal = environment.terminal();
        // Reading a command's annotations takes longer than a small solve, so only one that is named is made.
        boolean named = arguments.length > 0 && NAMES.contains(arguments[0]);
        CommandLine commands = withCommands(named ? List.of(arguments[0]) : NAMES, environment);
        commands.setExpandAtFiles(false) // a file's name may start with @
                .setOut(terminal.out())
                .setErr(terminal.err());
        int status = execute(commands, arguments, terminal);
        if (terminal.out().checkError()) {
            terminal.error("standard output could not be written");
            status = ExitStatus.FAILED;
        }
        terminal.err().flush();
        return status;
    }

    static CommandLine withAllCommands(Environment environment) {
        return withCommands(NAMES, environment);
    }

    private static CommandLine withCommands(List<String> names, Environment environment) {
        CommandLine commands = new CommandLine(new FarkasCommand());
        for (String name : names) commands.addSubcommand(create(name, environment));
        return commands;
    }

    private static Object create(String name, Environment environment) {
        return switch (name) {
            case "solve" -> new SolveCommand(environment);
            case "check" -> new CheckCommand(environment);
            case "convert" -> new ConvertCommand(environment);
            case "vertices" -> new VerticesCommand(environment);
            case "plot" -> new PlotCommand(environment);
            case "list" -> new ListCommand(environment);
            case "sensitivity" -> new SensitivityCommand(environment);
            case "inspect" -> new InspectCommand(environment);
            case "iis" -> new IisCommand(environment);
            case "dual" -> new DualCommand(environment.terminal());
            case "project" -> new ProjectCommand(environment);
            case "robust" -> new RobustCommand(environment);
            case "generate" -> GenerateCommand.create(environment.terminal());
            case "stress" -> new StressCommand(environment);
            case "experiment" -> ExperimentCommand.create(environment);
            case "completion" -> new CompletionCommand(environment);
            case AmplProtocol.COMMAND -> new AmplProtocol(environment);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int execute(CommandLine commands, String[] arguments, Terminal terminal) {
        if (arguments.length == 0) {
            commands.usage(terminal.err());
            return ExitStatus.BAD_INPUT;
        }
        try {
            String options = Objects.requireNonNullElse(System.getenv(AmplProtocol.VARIABLE), "");
            return commands.getExecutionStrategy()
                    .execute(commands.parseArgs(AmplProtocol.respelt(arguments, options)));
        } catch (ParameterException misuse) {
            terminal.error(String.valueOf(misuse.getMessage()));
            UnmatchedArgumentException.printSuggestions(misuse, terminal.err());
            terminal.note("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return ExitStatus.BAD_INPUT;
        } catch (RuntimeException | OutOfMemoryError thrown) {
            Throwable cause = thrown instanceof ExecutionException ? thrown.getCause() : null;
            Setback setback = Setback.of(cause == null ? thrown : cause);
            terminal.errorOfLines(setback.message());
            return setback.exitStatus();
        }
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = FarkasCommand.class.getPackage().getImplementationVersion();
            return new String[] {"farkas " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
