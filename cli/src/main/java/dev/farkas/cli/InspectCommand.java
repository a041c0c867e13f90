package dev.farkas.cli;

import dev.farkas.duality.dual.Inspection;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.inspection.NonlinearInspection;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Say whether a point is feasible and optimal, with the multipliers or a better direction.",
        footerHeading = "%nExample:%n",
        footer = "  farkas inspect examples/diet.lp --point oats=4,milk=2,beans=2,eggs=0,spinach=0")
final class InspectCommand implements Callable<Integer> {
    private final Environment environment;

    @Parameters(paramLabel = "FILE", description = "A linear or nonlinear model, perhaps compressed.")
    private String file = "";

    @Option(
            names = "--point",
            required = true,
            paramLabel = "A=1,B=2",
            description = "The values, as decimals or fractions. A variable that is left out is 0. May be repeated.")
    private List<String> point = new ArrayList<>();

    @Option(names = "--json", description = "Print the findings in full, as one line of JSON.")
    private boolean json;

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private SolvingFlags solving = new SolvingFlags();

    InspectCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws IOException {
        Terminal terminal = environment.terminal();
        Settings settings = solving.settings(environment).withPrecision(reading.precision());
        Findings report;
        try {
            Problem<?> problem = ModelFiles.read(Path.of(file), reading.over(ReadOptions.defaults()), terminal::warn);
            report = inspect(problem, settings);
        } catch (FormatException | RuntimeException | OutOfMemoryError thrown) {
            Setback setback = Setback.of(thrown);
            Report.of(json, terminal).setback(file, setback);
            return setback.exitStatus();
        }
        if (json) {
            report.write(file, new JsonLines(terminal.out()));
        } else {
            report.print(file, terminal);
        }
        return ExitStatus.DONE;
    }

    private Findings inspect(Problem<?> problem, Settings settings) {
        if (problem instanceof NonlinearProgram program) {
            RealVector given =
                    new Lookup(program.variableNames(), program.rowNames()).point(point, environment.terminal());
            return new NonlinearFindings(program, NonlinearInspection.of(program, given, settings));
        }
        if (problem instanceof LinearProgram program) {
            RealVector given = new Lookup(program).point(point, environment.terminal());
            return new LinearFindings(
                    program, Inspection.of(program, given, settings), reading.precision() == Precision.EXACT);
        }
        throw new UsageException("this command takes a linear or nonlinear program, and " + file + " is " + problem);
    }
}
