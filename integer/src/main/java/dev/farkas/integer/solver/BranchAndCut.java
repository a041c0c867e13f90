package dev.farkas.integer.solver;

import dev.farkas.plugin.Option;
import java.util.List;
import java.util.Map;

/** The algorithm {@code branch-and-cut}. */
public final class BranchAndCut extends TreeSolver {
    @Override
    public String name() {
        return "branch-and-cut";
    }

    @Override
    public String description() {
        return "for integer programs: a tree search with presolve, cuts, propagation and heuristics";
    }

    @Override
    public List<Option<?>> options() {
        return optionsWith(Map.of());
    }
}
