package dev.farkas.cli;

import dev.farkas.duality.plot.GraphicalMethod;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.SvgFiles;
import dev.farkas.formats.kind.Kinds;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.inspection.ContourPlot;
import dev.farkas.picture.Picture;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import dev.farkas.solve.SolveException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Draw a small graph with its solution, or a model with two variables and the path of a solve.",
        footerHeading = "%nExample:%n",
        footer = "  farkas plot examples/workshop.lp workshop.svg")
final class PlotCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A small graph, or a linear or nonlinear program with two variables.")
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
        InAndOut.requireApart(file, out);
        Terminal terminal = environment.terminal();
        Settings settings = solving.settings(environment);
        Kinds kinds = solving.kinds(environment);
        Problem<?> problem =
                ModelFiles.read(kinds, Path.of(file), reading.over(ReadOptions.defaults()), terminal::warn);
        Picture picture;
        if (problem instanceof LinearProgram program) {
            // The primal method walks along the region's edges, as the graphical method is taught.
            if (solving.algorithm().isEmpty()) settings = settings.withAlgorithm("revised");
            picture = GraphicalMethod.picture(program, settings);
        } else if (problem instanceof NonlinearProgram program) {
            picture = ContourPlot.picture(program, settings.withPrecision(reading.precision()));
        } else {
            picture = solved(kinds, problem, settings.withPrecision(reading.precision()));
        }
        SvgFiles.write(picture, Path.of(out));
        terminal.print("Wrote " + out);
        terminal.print(picture.caption());
        return ExitStatus.DONE;
    }

    private static <C extends Certificate> Picture solved(Kinds kinds, Problem<C> problem, Settings settings) {
        Result<C> result = Farkas.solve(problem, settings);
        if (result.status() == Status.LIMIT) {
            throw new LimitException(result.message().orElseThrow());
        }
        C certificate = result.certificate()
                .orElseThrow(() -> new SolveException(result.message().orElseThrow()));
        return kinds.of(problem)
                .picture(problem, certificate)
                .orElseThrow(() -> new UsageException("there is no picture of " + problem));
    }
}
