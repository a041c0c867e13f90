package dev.farkas.benchmarks.factorisation;

import static dev.farkas.simplex.SimplexOptions.FACTORISATION;

import dev.farkas.benchmarks.harness.Bench;
import dev.farkas.benchmarks.harness.Figure;
import dev.farkas.benchmarks.harness.Model;
import dev.farkas.benchmarks.harness.Table;
import dev.farkas.benchmarks.harness.Unmeasured;
import dev.farkas.formats.FormatException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;

/** Compares factorisations on the same recorded bases and right-hand sides. */
public final class FactorisationComparison {
    private final Bench bench;
    private final Table table = new Table(
            "`factorisation`: microseconds for a call, on recorded bases",
            2,
            List.of(
                    "model",
                    "factorisation",
                    "all, per pivot",
                    "factorise",
                    "solve",
                    "update",
                    "factorisations",
                    "fill",
                    "residual"));

    private FactorisationComparison(Bench bench) {
        this.bench = bench;
    }

    /** Returns the table, or none if the default factorisation has no rival. */
    public static List<Table> run(Bench bench) throws FormatException {
        List<String> rivals = bench.parts().candidates(FACTORISATION);
        if (rivals.size() < 2) return List.of();
        FactorisationComparison comparison = new FactorisationComparison(bench);
        for (Model model : bench.models()) comparison.enter(model, rivals);
        return List.of(comparison.table);
    }

    private void enter(Model model, List<String> rivals) throws FormatException {
        Recording recording = new Recording();
        try {
            bench.trial(model.load(), recording.settings());
            if (recording.steps().isEmpty()) throw new Unmeasured("the solve made no pivot to record");
        } catch (Unmeasured excuse) {
            table.add(List.of(model.name(), "", excuse.cellIn(table)));
            return;
        }
        for (String rival : rivals) {
            bench.progress().accept("factorisation=" + rival + " on " + model.name());
            try {
                table.add(row(model, rival, recording.steps()));
            } catch (Unmeasured excuse) {
                table.add(List.of(model.name(), rival, excuse.cellIn(table)));
            }
        }
    }

    private List<String> row(Model model, String rival, List<Step> steps) throws Unmeasured {
        Audit audit = Audit.of(
                Replay.to(bench.parts().registry(), rival),
                steps,
                bench.effort().timeLimit());
        String plugins = bench.parts().pluginsFor(FACTORISATION, rival);
        RunResult times =
                bench.measure(FactorisationBenchmark.class, model, Map.of("factorisation", rival, "plugins", plugins));
        return List.of(
                model.name(),
                rival,
                figure(times, "pivot").toString(),
                Figure.rounded(figure(times, "factorise").mean()),
                Figure.rounded(figure(times, "solve").mean()),
                Figure.rounded(figure(times, "update").mean()),
                Long.toString(audit.factorisations()),
                audit.fill() > 0 ? Figure.rounded(audit.fill()) : Table.ABSENT,
                audit.residual() > 0 ? String.format(Locale.ROOT, "%.0e", audit.residual()) : "0");
    }

    /** Returns one of the {@link CallTimes}, by the name of its method. */
    private static Figure figure(RunResult times, String counter) {
        return Figure.of(Objects.requireNonNull(times.getSecondaryResults().get(counter)));
    }
}
