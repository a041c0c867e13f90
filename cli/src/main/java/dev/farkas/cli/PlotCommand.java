package dev.farkas.cli;

import dev.farkas.duality.plot.GraphicalMethod;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.SvgFiles;
import dev.farkas.linear.LinearProgram;
import dev.farkas.picture.Diagram;
import dev.farkas.solve.Settings;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Draw a model with two variables, and the path of the simplex method (by default, revised).",
        footerHeading = "%nExample:%n",
        footer = "  farkas plot examples/workshop.lp workshop.svg")
final class PlotCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(index = "0", paramLabel = "FILE", description = "A linear program with two variables.")
    private String file = "";

    @Parameters(index = "1", paramLabel = "OUT.svg", description = "The picture to write.")
    private String out = "";

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private SolvingFlags solving = new SolvingFlags();

    PlotCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws FormatException {
        Terminal terminal = environment.terminal();
        Settings settings = solving.settings(environment);
        // The primal method walks along the region's edges, as the graphical method is taught.
        if (solving.algorithm().isEmpty()) settings = settings.withAlgorithm("revised");
        LinearProgram program = reading.linear(file, terminal);
        Diagram diagram = GraphicalMethod.diagram(program, settings);
        SvgFiles.write(diagram, Path.of(out));
        terminal.print("Wrote " + out);
        terminal.print(diagram.caption());
        return ExitStatus.DONE;
    }
}
