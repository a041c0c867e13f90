package dev.farkas.integer.heuristics;

import dev.farkas.integer.part.Model;
import dev.farkas.integer.part.Probe;
import dev.farkas.integer.part.SearchView;
import java.util.stream.IntStream;

/** What the heuristics share in working with a probe. */
final class Steps {
    private Steps() {}

    /** Returns the integer variables that are not fixed. */
    static int[] freeIntegers(SearchView search) {
        Model model = search.model();
        search.budget().charge(10L * model.variableCount());
        return IntStream.range(0, model.variableCount())
                .filter(j -> model.isInteger(j) && search.lower(j) < search.upper(j))
                .toArray();
    }

    /** Makes a step and returns true, or takes it back if propagation refutes it. */
    static boolean tryTo(Probe probe, int variable, double lower, double upper) {
        if (probe.restrict(variable, lower, upper)) return true;
        probe.undo();
        return false;
    }

    /** Rounds a fractional variable one way, or else the other, and returns whether the relaxation is then solved. */
    static boolean roundAndSolve(Probe probe, int variable, boolean up, long mostIterations) {
        double floor = Math.floor(probe.value(variable));
        for (boolean way : new boolean[] {up, !up}) {
            probe.restrict(
                    variable, way ? floor + 1 : Double.NEGATIVE_INFINITY, way ? Double.POSITIVE_INFINITY : floor);
            Probe.Outcome outcome = probe.solve(mostIterations);
            if (outcome != Probe.Outcome.CUT_OFF) return outcome == Probe.Outcome.SOLVED;
            probe.undo();
        }
        return false;
    }
}
