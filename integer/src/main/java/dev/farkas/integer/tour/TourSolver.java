package dev.farkas.integer.tour;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.Heuristic;
import dev.farkas.plugin.Option;
import dev.farkas.solve.Run;
import dev.farkas.solve.Solver;
import dev.farkas.tour.Tour;
import dev.farkas.tour.TravellingSalesman;
import java.util.List;
import java.util.function.Supplier;

/** The algorithm {@code branch-and-cut} for the travelling salesman. */
public final class TourSolver implements Solver<TravellingSalesman, Tour> {
    static final Option<List<Supplier<CutGenerator>>> CUTS = IntegerOptions.CUTS.withDefault("zero-half");
    static final Option<List<Supplier<Heuristic>>> HEURISTICS = IntegerOptions.HEURISTICS.withDefault("off");
    static final Option<Double> GAP = IntegerOptions.GAP.withDefault("0");

    @Override
    public String name() {
        return "branch-and-cut";
    }

    @Override
    public String description() {
        return "for the travelling salesman: subtour and blossom cuts on the edges that reduced costs leave";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                IntegerOptions.BRANCHING,
                IntegerOptions.NODE_SELECTION,
                CUTS,
                Option.flag("cuts.subtour", true, "look for subtours in fractional points too, by minimum cuts"),
                Option.flag("cuts.blossom", true, "add blossom inequalities"),
                HEURISTICS,
                Option.flag("heuristics.guided-tour", true, "build tours from the relaxation"),
                GAP,
                IntegerOptions.NODE_LIMIT);
    }

    @Override
    public Class<TravellingSalesman> problemType() {
        return TravellingSalesman.class;
    }

    @Override
    public Tour solve(TravellingSalesman problem, Run run) {
        return new TourSearch(problem, run).solve();
    }
}
