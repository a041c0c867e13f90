package dev.farkas.cli;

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
    private FarkasCommand() {}

    /** Runs a command line, and returns its exit status. */
    static int run(Environment environment, String... arguments) {
        Terminal terminal = environment.terminal();
        CommandLine commands = new CommandLine(new FarkasCommand())
                .addSubcommand(new SolveCommand(environment))
                .addSubcommand(new CheckCommand(environment))
                .addSubcommand(new ConvertCommand(environment))
                .addSubcommand(new VerticesCommand(environment))
                .addSubcommand(new PlotCommand(environment))
                .addSubcommand(new ListCommand(environment))
                .addSubcommand(new SensitivityCommand(environment))
                .addSubcommand(new InspectCommand(environment))
                .addSubcommand(new IisCommand(environment))
                .addSubcommand(new DualCommand(terminal))
                .addSubcommand(new ProjectCommand(environment))
                .addSubcommand(new RobustCommand(environment))
                .addSubcommand(new AmplProtocol(environment))
                .addSubcommand(GenerateCommand.create(terminal))
                .addSubcommand(new StressCommand(environment))
                .addSubcommand(ExperimentCommand.create(environment))
                .setExpandAtFiles(false) // a file's name may start with @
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
