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
        return optionsWith(Map.ofEntries(
                Map.entry("branching", "most-fractional"),
                Map.entry("node-selection", "best-bound"),
                Map.entry("presolve", "off"),
                Map.entry("cuts", "off"),
                Map.entry("heuristics", "off"),
                Map.entry("propagation", "off"),
                Map.entry("conflicts", "off"),
                Map.entry("reduced-cost-fixing", "off"),
                Map.entry("integral-objective", "off"),
                Map.entry("restarts", "off"),
                Map.entry("symmetry", "off")));
    }
}
