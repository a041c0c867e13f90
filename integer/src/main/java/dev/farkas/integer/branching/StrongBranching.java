package dev.farkas.integer.branching;

import dev.farkas.integer.part.BranchingRule;
import dev.farkas.integer.part.Node;
import dev.farkas.integer.part.Probe;
import dev.farkas.plugin.Configuration;
import dev.farkas.plugin.Option;
import java.util.List;

/** Tries both children of every candidate. Its trees are the smallest, and its nodes the dearest. */
public final class StrongBranching implements BranchingRule {
    private static final Option<Long> ITERATIONS =
            Option.integer("strong.iterations", 100, 1, "the most simplex iterations for each child");

    private long iterations;

    @Override
    public String name() {
        return "strong";
    }

    @Override
    public String description() {
        return "the variable whose children, when tried, raise the bound most";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ITERATIONS);
    }

    @Override
    public void configure(Configuration configuration) {
        iterations = configuration.get(ITERATIONS);
    }

    @Override
    public int choose(Node node) {
        try (Probe probe = node.probe()) {
            return Scores.best(
                    node.fractional(), j -> node.isOutdated() ? 0 : Scores.probed(node, probe, j, iterations));
        }
    }
}
