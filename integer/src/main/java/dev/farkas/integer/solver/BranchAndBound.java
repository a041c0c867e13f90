package dev.farkas.integer.solver;

import dev.farkas.plugin.Option;
import java.util.List;
import java.util.Map;

/** The algorithm {@code branch-and-bound}: Land and Doig's method with Dakin's branches, and nothing else. */
public final class BranchAndBound extends TreeSolver {
    @Override
    public String name() {
        return "branch-and-bound";
    }

    @Override
    public String description() {
        return "for integer programs: the plain tree search, with all else off unless it is asked for";
    }

    @Override
    public List<Option<?>> options() {
        return optionsWith(Map.of(
                "branching", "most-fractional",
                "node-selection", "best-bound",
                "presolve", "off",
                "cuts", "off",
                "heuristics", "off",
                "propagation", "off",
                "conflicts", "off",
                "reduced-cost-fixing", "off",
                "integral-objective", "off",
                "restarts", "off"));
    }
}
