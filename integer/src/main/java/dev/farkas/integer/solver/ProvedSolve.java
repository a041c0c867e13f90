package dev.farkas.integer.solver;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.proving.ProvingSearch;
import dev.farkas.integer.proving.RootCuts;
import dev.farkas.integer.search.Job;
import dev.farkas.integer.search.NoLazyConstraints;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.StartingPoint;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An exact tree search. The floating-point search is its heuristic: it runs first, and nothing but its best point is
 * kept. It is by far the faster, so where it does not end, no proof would.
 */
final class ProvedSolve {
    private static final String WAY_OUT = "; with proof=off the point is exact, and the bound is the solver's word";

    private ProvedSolve() {}

    /** Refuses each option that asks for something that the proving search cannot do. */
    static void vet(Configuration options) {
        List<String> asked = new ArrayList<>();
        for (Option<Boolean> flag : List.of(
                IntegerOptions.PROPAGATION,
                IntegerOptions.CONFLICTS,
                IntegerOptions.REDUCED_COST_FIXING,
                IntegerOptions.RESTARTS,
                IntegerOptions.SYMMETRY)) {
            if (isGiven(options, flag.key()) && options.get(flag)) asked.add(flag.key());
        }
        for (Part step : options.createAll(IntegerOptions.PRESOLVE)) {
            if (isGiven(options, "presolve") || isGiven(options, "presolve." + step.name())) asked.add("presolve");
        }
        List<String> cuts =
                options.createAll(IntegerOptions.CUTS).stream().map(Part::name).toList();
        boolean listed = !options.given("cuts").orElse("on").equalsIgnoreCase("on");
        for (String name : cuts) {
            if (!RootCuts.PROVABLE.contains(name) && (listed || isGiven(options, "cuts." + name))) {
                asked.add("the cuts '" + name + "'");
            }
        }
        if (isGiven(options, IntegerOptions.CUT_SELECTION.key())) asked.add("a rule of cut-selection");
        if (isGiven(options, IntegerOptions.GAP.key()) && options.get(IntegerOptions.GAP) > 0) asked.add("a gap");
        if (NoLazyConstraints.isReplaced(options)) asked.add("lazy constraints");
        if (!asked.isEmpty()) {
            throw new UsageException("an exact solve uses only what it can write into its proof, and so cannot take "
                    + asked.get(0) + WAY_OUT);
        }
    }

    private static boolean isGiven(Configuration options, String key) {
        return options.given(key).isPresent();
    }

    static Optional<LinearCertificate> search(LinearProgram program, Run run) {
        List<RealVector> starts = new ArrayList<>();
        run.givenStart(StartingPoint.class).map(StartingPoint::point).ifPresent(starts::add);
        if (starts.stream().anyMatch(start -> start.size() != program.variableCount())) {
            throw new UsageException("the starting point needs a value for each variable");
        }
        if (!run.configuration().createAll(IntegerOptions.HEURISTICS).isEmpty()) {
            LinearCertificate found = Job.solve(program, run).orElse(null);
            if (found instanceof LinearCertificate.Feasible) return Optional.of(found);
            if (found instanceof LinearCertificate.IntegerOptimal best) starts.add(best.point());
        }
        return ProvingSearch.solve(program, run, starts);
    }
}
