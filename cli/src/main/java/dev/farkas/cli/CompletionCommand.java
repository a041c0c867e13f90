package dev.farkas.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script with which Bash and Zsh complete commands and options.",
        footerHeading = "%nExample:%n",
        footer = "  source <(farkas completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Environment environment;

    CompletionCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() {
        CommandLine commands = FarkasCommand.withAllCommands(environment);
        environment.terminal().out().print(AutoComplete.bash("farkas", commands));
        return ExitStatus.DONE;
    }
}
