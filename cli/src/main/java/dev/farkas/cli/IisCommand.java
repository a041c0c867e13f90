package dev.farkas.cli;

import dev.farkas.duality.Bound;
import dev.farkas.duality.conflict.Conflict;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Settings;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "iis",
        description =
                "Write an irreducible infeasible subsystem: rows and bounds that conflict, but not without any one.",
        footerHeading = "%nExample:%n",
        footer = "  farkas iis examples/overbooked.lp conflict.lp")
final class IisCommand implements Callable<Integer> {
    private final Environment environment;

    @Mixin
    private InAndOut files = new InAndOut();

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private SolvingFlags solving = new SolvingFlags();

    IisCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public Integer call() throws FormatException {
        Terminal terminal = environment.terminal();
        Settings settings = solving.settings(environment).withPrecision(reading.precision());
        LinearProgram program = reading.linear(files.in(), terminal);
        Conflict conflict = Conflict.find(program, settings)
                .orElseThrow(
                        () -> new UsageException("the model is feasible, so it has no conflict; nothing is written"));
        files.write(conflict.program(), terminal);

        List<Bound> rows = conflict.members().stream().filter(Bound::isRow).toList();
        terminal.print("These cannot all hold, but can without any one of them.");
        terminal.print("");
        terminal.print("Rows (" + rows.size() + ")");
        rows.forEach(row -> terminal.print("  " + row.name()));
        terminal.print("");
        terminal.print("Bounds (" + (conflict.members().size() - rows.size()) + ")");
        for (Bound bound :
                conflict.members().subList(rows.size(), conflict.members().size())) {
            boolean lower = bound.side() == Bound.Side.LOWER;
            RealVector values = lower ? program.lower() : program.upper();
            terminal.print("  " + bound.name() + (lower ? " >= " : " <= ")
                    + Wording.number(values.exact(bound.index()), reading.precision() == Precision.EXACT));
        }
        return ExitStatus.DONE;
    }
}
