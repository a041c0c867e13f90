package dev.farkas.simplex;

import dev.farkas.plugin.Option;
import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalRatioTest;
import java.util.function.Supplier;

/**
 * The options of the algorithm {@code tableau}, whose defaults are those of the plain method. It also takes
 * {@link SimplexOptions#SAFEGUARDS} and {@link SimplexOptions#STALL_SWITCH}.
 */
public final class TableauOptions {
    /** How the artificial variables are got rid of. */
    public enum Start {
        /** First minimise their sum, and then the objective. */
        TWO_PHASE,
        /** Minimise the objective plus M times their sum, with M as a symbol. */
        BIG_M
    }

    /** How a feasible basis is found. */
    public static final Option<Start> START = Option.choice("start", Start.TWO_PHASE, "how a feasible basis is found");

    /** The choice of the entering variable. */
    public static final Option<Supplier<PrimalPricing>> PRICING = SimplexOptions.PRIMAL_PRICING.withDefault("dantzig");

    /** The choice of the leaving variable. */
    public static final Option<Supplier<PrimalRatioTest>> RATIO_TEST =
            SimplexOptions.PRIMAL_RATIO_TEST.withDefault("textbook");

    /** Whether the presolved program is solved first, to start from its basis. */
    public static final Option<Boolean> PRESOLVE = SimplexOptions.PRESOLVE.withDefault("off");

    /** Whether the scaled program is solved first, to start from its basis. */
    public static final Option<Boolean> SCALING = SimplexOptions.SCALING.withDefault("off");

    /** Whether the program with perturbed sides is solved first, to start from its basis. */
    public static final Option<Boolean> PERTURBATION = SimplexOptions.PERTURBATION.withDefault("off");

    private TableauOptions() {}
}
