package dev.farkas.simplex.tableau;

import dev.farkas.number.Rational;
import dev.farkas.simplex.oversight.StepText;
import dev.farkas.solve.Run;
import java.util.List;

/** Describes the steps of the tableau method, if anybody is listening. */
final class TableauTrace {
    private final ArtificialTableau tableau;
    private final Run run;

    TableauTrace(ArtificialTableau tableau, Run run) {
        this.tableau = tableau;
        this.run = run;
    }

    void start(Phase phase) {
        if (run.isTracing()) run.trace(phase.label + " starts, objective " + objective(phase) + table(phase));
    }

    /** Describes the pivot just made in a row. */
    void step(Phase phase, int row, int leaving, boolean degenerate) {
        if (!run.isTracing()) return;
        run.trace(StepText.of(
                        run.budget().iterations(),
                        phase.label,
                        tableau.names.get(tableau.basic(row)),
                        tableau.names.get(leaving),
                        tableau.grid().text(row, tableau.side()),
                        objective(phase),
                        degenerate)
                + table(phase));
    }

    void redundant(int row) {
        if (!run.isTracing()) return;
        run.trace(tableau.names.get(tableau.basic(row)) + " stays basic at zero: its equation follows from the others");
    }

    private String objective(Phase phase) {
        String cost = text(tableau.current.objective(tableau.costRow));
        String penalty = text(tableau.current.objective(tableau.penaltyRow));
        return switch (phase) {
            case ONE -> penalty;
            case BIG_M -> cost + (tableau.sense > 0 ? " + " : " - ") + penalty + " M";
            case TWO -> cost;
        };
    }

    private String text(Rational value) {
        return tableau.exact ? value.toString() : StepText.number(value.doubleValue());
    }

    /** An artificial column that has left never returns, so it is not shown. */
    private String table(Phase phase) {
        List<String> labels = phase == Phase.TWO ? List.of("-z") : List.of("-z", phase == Phase.ONE ? "-w" : "-w (M)");
        return "\n" + tableau.current.text(tableau.names, j -> !tableau.isArtificial(j) || tableau.isBasic(j), labels)
                + "\n";
    }
}
