package dev.farkas.cli;

import dev.farkas.duality.sensitivity.Sensitivity;
import dev.farkas.duality.sensitivity.WhatIf;
import dev.farkas.formats.FormatException;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Status;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sensitivity",
        description = "Solve a linear program, and report its prices, their ranges, and whether the optimum is unique.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  farkas sensitivity examples/diet.lp",
            "  farkas sensitivity examples/diet.lp --entry protein,milk --cost eggs=0.4"
        })
final class SensitivityCommand implements Callable<Integer> {
    private final Environment environment;
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A linear model, perhaps compressed.")
    private String file = "";

    @Option(names = "--json", description = "Print the result and the ranges as one line of JSON.")
    private boolean json;

    @Option(
            names = "--entry",
            paramLabel = "ROW,VARIABLE",
            description = "Add the range of a matrix entry. May be repeated.")
    private List<String> entries = new ArrayList<>();

    @Option(
            names = "--cost",
            paramLabel = "VARIABLE=N",
            description = "What if a cost were N? May be repeated, like the next two.")
    private List<String> costs = new ArrayList<>();

    @Option(names = "--rhs", paramLabel = "ROW=N", description = "What if a right-hand side were N?")
    private List<String> sides = new ArrayList<>();

    @Option(names = "--coefficient", paramLabel = "ROW,VARIABLE=N", description = "What if a matrix entry were N?")
    private List<String> coefficients = new ArrayList<>();

    @Option(
            names = "--what-if",
            paramLabel = "CHANGED",
            description =
                    "What if the model were this one? It is matched by name, and may have more rows or variables.")
    private @Nullable String changed;

    @Mixin
    private ReadingFlags reading = new ReadingFlags();

    @Mixin
    private SolvingFlags solving = new SolvingFlags();

    SensitivityCommand(Environment environment) {
        this.environment = environment;
        terminal = environment.terminal();
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = solving.settings(environment).withPrecision(reading.precision());
        SensitivityReport report;
        try {
            LinearProgram program = reading.linear(file, terminal);
            List<Lookup.Place> places =
                    entries.stream().map(new Lookup(program)::place).toList();
            Result<LinearCertificate> result =
                    Farkas.solve(program, settings.withListener(new ProgressDisplay(terminal, false)));
            if (result.status() != Status.OPTIMAL) {
                terminal.warn("there is no optimum, and so no sensitivity report");
                Report.of(json, terminal)
                        .result(file, program, result, Answer.of(program, result, reading.precision()));
                return ExitStatus.of(result.status());
            }
            Sensitivity sensitivity = Sensitivity.of(result, settings);
            report = new SensitivityReport(
                    program, result, sensitivity, places, whatIf(program, sensitivity), reading.precision());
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

    private WhatIf.@Nullable Outcome whatIf(LinearProgram program, Sensitivity sensitivity) throws FormatException {
        if (costs.isEmpty() && sides.isEmpty() && coefficients.isEmpty()) {
            return changed == null ? null : sensitivity.whatIf().solve(reading.linear(changed, terminal));
        }
        if (changed != null) throw new UsageException("--what-if does not go with --cost, --rhs or --coefficient");
        Lookup lookup = new Lookup(program);
        WhatIf whatIf = sensitivity.whatIf();
        costs.stream().map(Lookup::assignment).forEach(cost -> whatIf.cost(lookup.variable(cost.name()), cost.value()));
        sides.stream().map(Lookup::assignment).forEach(side -> whatIf.rhs(lookup.row(side.name()), side.value()));
        coefficients.stream().map(Lookup::assignment).forEach(entry -> {
            Lookup.Place place = lookup.place(entry.name());
            whatIf.entry(place.row(), place.variable(), entry.value());
        });
        return whatIf.solve();
    }
}
