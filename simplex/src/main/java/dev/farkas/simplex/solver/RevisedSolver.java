package dev.farkas.simplex.solver;

import dev.farkas.plugin.Option;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.engine.Method;
import java.util.List;

/** The algorithm {@code revised}. */
public final class RevisedSolver extends SparseSolver {
    public RevisedSolver() {
        super(Method.PRIMAL);
    }

    @Override
    public String name() {
        return "revised";
    }

    @Override
    public String description() {
        return "the sparse revised primal simplex method";
    }

    @Override
    public List<Option<?>> options() {
        return withSharedOptions(SimplexOptions.PRIMAL_PRICING, SimplexOptions.PRIMAL_RATIO_TEST);
    }
}
