package dev.farkas.simplex.solver;

import dev.farkas.plugin.Option;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.engine.Method;
import java.util.List;

/** The algorithm {@code dual}. */
public final class DualSolver extends SparseSolver {
    public DualSolver() {
        super(Method.DUAL);
    }

    @Override
    public String name() {
        return "dual";
    }

    @Override
    public String description() {
        return "the sparse dual simplex method";
    }

    @Override
    public List<Option<?>> options() {
        return withSharedOptions(SimplexOptions.DUAL_PRICING, SimplexOptions.DUAL_RATIO_TEST, SimplexOptions.DUALISE);
    }
}
