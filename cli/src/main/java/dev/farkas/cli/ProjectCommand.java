package dev.farkas.cli;

import dev.farkas.duality.polyhedra.Projection;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "project",
        description =
                "Write the projection of a model's feasible set on some variables, exactly and with no redundant row.",
        footerHeading = "%nExample:%n",
        footer = "  farkas project examples/diet.lp shadow.lp --keep oats,milk")
final class ProjectCommand implements Callable<Integer> {
    private final Environment environment;

    @Mixin
    private InAndOut files = new InAndOut();

    @Option(names = "--keep", required = true, paramLabel = "A,B,...", description = "The variables that remain.")
    private List<String> keep = new ArrayList<>();

    @Option(names = "--trace", description = "Describe each elimination on standard error.")
    private boolean trace;

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private SolvingFlags solving = new SolvingFlags();

    ProjectCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws FormatException {
        if (solving.algorithm().filter(name -> !name.equals("fourier-motzkin")).isPresent()) {
            throw new UsageException("a projection is always made by fourier-motzkin");
        }
        Terminal terminal = environment.terminal();
        Settings settings = solving.settings(environment).withListener(new ProgressDisplay(terminal, trace));
        LinearProgram program = reading.linear(files.in(), terminal);
        files.write(Projection.of(program, Lookup.split(keep), settings), terminal);
        return ExitStatus.DONE;
    }
}
