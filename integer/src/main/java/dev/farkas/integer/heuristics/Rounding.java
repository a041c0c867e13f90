package dev.farkas.integer.heuristics;

import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.model.Ordering;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Heuristic;
import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.Terms;
import java.util.stream.IntStream;

/** Rounds the point of the relaxation: in place where the rows have room, and otherwise with propagation. */
public final class Rounding implements Heuristic {
    private static final int MOST_FAILURES = 10;

    @Override
    public String name() {
        return "rounding";
    }

    @Override
    public String description() {
        return "rounds where the rows have room, or one variable after another with propagation";
    }

    @Override
    public void betweenCuts(Node node) {
        roundInPlace(node);
    }

    @Override
    public void run(Node node) {
        if (!roundInPlace(node)) roundAndPropagate(node);
    }

    private static boolean roundInPlace(Node node) {
        Model model = node.model();
        double[] point = node.point();
        double[] activity =
                IntStream.range(0, model.rowCount()).mapToDouble(node::activity).toArray();
        node.budget().checkpoint(point.length + activity.length);
        for (int j : node.fractional()) {
            Terms column = model.column(j);
            double cheaper = (model.cost(j) > 0 ? Math.floor(point[j]) : Math.ceil(point[j])) - point[j];
            double move = fits(model, column, cheaper, activity) ? cheaper : cheaper - Math.signum(cheaper);
            if (!fits(model, column, move, activity)) return false;
            point[j] += move;
            for (int k = 0; k < column.size(); k++) activity[column.index(k)] += move * column.value(k);
        }
        return node.offer(point);
    }

    private static boolean fits(Model model, Terms column, double move, double[] activity) {
        for (int k = 0; k < column.size(); k++) {
            Constraint row = model.row(column.index(k));
            double moved = activity[column.index(k)] + move * column.value(k);
            if (Math.max(row.lower() - moved, moved - row.upper()) > Numbers.FEASIBILITY) return false;
        }
        return true;
    }

    /** The variables that the relaxation has raised come first, since fixing them decides most. */
    private static void roundAndPropagate(Node node) {
        Model model = node.model();
        int failures = 0;
        try (Probe probe = node.probe()) {
            for (int j : Ordering.rising(Steps.freeIntegers(node), j -> -Math.min(node.value(j) - node.lower(j), 1))) {
                if (probe.lower(j) == probe.upper(j)) continue;
                double x = node.value(j);
                boolean up = model.locks(j, true) <= model.locks(j, false);
                double rounded = Math.floor(x + (up ? 0.8 : 0.2));
                double value = Math.max(probe.lower(j), Math.min(rounded, probe.upper(j)));
                if (Steps.tryTo(probe, j, value, value)) continue;
                double other = value == probe.upper(j) || (value > x && value > probe.lower(j)) ? value - 1 : value + 1;
                if (++failures > MOST_FAILURES || !probe.restrict(j, other, other)) return;
            }
            probe.solve(1000 + 2L * node.rowCount());
        }
    }
}
