package dev.farkas.cli;

import dev.farkas.duality.robust.RobustProgram;
import dev.farkas.duality.robust.Uncertainty;
import dev.farkas.duality.robust.WorstCase;
import dev.farkas.formats.FormatException;
import dev.farkas.formats.ModelFiles;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.solve.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "robust",
        description = "Write the robust counterpart of a model whose rows or costs are uncertain.",
        footerHeading = "%nExample:%n",
        footer = "  farkas robust examples/diet.lp safe.lp --rows protein,calcium --deviation 0.1 --budget 2")
final class RobustCommand implements Callable<Integer> {
    private final Environment environment;
    private final Terminal terminal;

    @Mixin
    private InAndOut files = new InAndOut();

    @Option(names = "--rows", paramLabel = "A,B,...", description = "The rows whose coefficients are uncertain.")
    private List<String> rows = new ArrayList<>();

    @Option(names = "--costs", description = "The costs are uncertain.")
    private boolean costs;

    @Option(
            names = "--deviation",
            paramLabel = "SHARE",
            description = "Each coefficient may be off by this share of itself.")
    private @Nullable String deviation;

    @Option(names = "--budget", paramLabel = "N", description = "At most N coefficients of a row are off at once.")
    private @Nullable Double budget;

    @Option(
            names = "--changes",
            paramLabel = "FILE",
            description = "In place of --deviation: a model whose feasible points are the changes, by variable name.")
    private @Nullable Path changes;

    @Option(names = "--point", paramLabel = "A=1,B=2", description = "Also print the worst case for this point.")
    private List<String> point = new ArrayList<>();

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private SolvingFlags solving = new SolvingFlags();

    RobustCommand(Environment environment) {
        this.environment = environment;
        terminal = environment.terminal();
    }

    @Override
    public Integer call() throws FormatException {
        if (rows.isEmpty() && !costs) throw new UsageException("say what is uncertain, with --rows or --costs");
        if ((deviation == null) == (changes == null) || (budget != null && deviation == null)) {
            throw new UsageException("give either --deviation, perhaps with --budget, or --changes");
        }
        if (changes != null) files.spare(changes);
        Settings settings = solving.settings(environment).withPrecision(reading.precision());
        LinearProgram program = reading.linear(files.in(), terminal);
        LinearProgram set = changes == null ? null : ModelFiles.readLinear(changes, terminal::warn);
        Lookup lookup = new Lookup(program);
        List<Integer> uncertain =
                Lookup.split(rows).stream().map(lookup::row).distinct().toList();
        RealVector given = point.isEmpty() ? null : lookup.point(point, terminal);
        RobustProgram robust = RobustProgram.of(program);
        try {
            for (int row : uncertain) {
                robust = robust.withRow(row, uncertainty(program, set, j -> program.entry(row, j)));
            }
            if (costs) robust = robust.withCosts(uncertainty(program, set, program.costs()::exact));
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()));
        }
        files.write(robust.counterpart(), terminal);
        if (given == null) return ExitStatus.DONE;

        if (costs) {
            terminal.print("At the point, the objective is at worst " + text(robust.worstObjective(given, settings)));
        }
        Columns table = new Columns("Row at the point", "Lower side", "At least", "At most", "Upper side");
        for (int row : uncertain) {
            table.add(
                    program.rowNames().get(row),
                    Wording.number(program.rowLower().get(row)),
                    text(robust.lowestActivity(row, given, settings)),
                    text(robust.highestActivity(row, given, settings)),
                    Wording.number(program.rowUpper().get(row)));
        }
        if (!uncertain.isEmpty()) table.print(terminal);
        return ExitStatus.DONE;
    }

    private Uncertainty uncertainty(LinearProgram program, @Nullable LinearProgram set, IntFunction<Rational> nominal) {
        if (set != null) return Uncertainty.polyhedral(program, set);
        Rational share = Lookup.number(String.valueOf(deviation));
        RealVector.Builder deviations = RealVector.builder();
        for (int j = 0; j < program.variableCount(); j++) {
            deviations.add(nominal.apply(j).abs().multiply(share));
        }
        return budget == null
                ? Uncertainty.interval(deviations.build())
                : Uncertainty.budgeted(deviations.build(), budget);
    }

    private String text(WorstCase worst) {
        return worst.value()
                .map(value -> Wording.number(value, reading.precision() == Precision.EXACT))
                .orElse("unlimited");
    }
}
