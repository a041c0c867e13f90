package dev.farkas.simplex;

import dev.farkas.plugin.Option;
import dev.farkas.simplex.part.DualPricing;
import dev.farkas.simplex.part.DualRatioTest;
import dev.farkas.simplex.part.Factorisation;
import dev.farkas.simplex.part.PrimalPricing;
import dev.farkas.simplex.part.PrimalRatioTest;
import java.util.function.Supplier;

/** The options of the algorithms {@code dual} and {@code revised}, for {@code Settings.with}. */
public final class SimplexOptions {
    /** The primal method's choice of the entering variable. */
    public static final Option<Supplier<PrimalPricing>> PRIMAL_PRICING =
            Option.part("pricing", PrimalPricing.class, "steepest-edge", "the rule that chooses the entering variable");

    /** The dual method's choice of the leaving row. */
    public static final Option<Supplier<DualPricing>> DUAL_PRICING =
            Option.part("pricing", DualPricing.class, "steepest-edge", "the rule that chooses the leaving row");

    /** The primal method's choice of the leaving variable. */
    public static final Option<Supplier<PrimalRatioTest>> PRIMAL_RATIO_TEST =
            Option.part("ratio-test", PrimalRatioTest.class, "long-step", "the rule that chooses the leaving variable");

    /** The dual method's choice of the entering variable. */
    public static final Option<Supplier<DualRatioTest>> DUAL_RATIO_TEST = Option.part(
            "ratio-test", DualRatioTest.class, "bound-flipping", "the rule that chooses the entering variable");

    /** How equations with the basis are solved. */
    public static final Option<Supplier<Factorisation>> FACTORISATION = Option.part(
            "factorisation", Factorisation.class, "forrest-tomlin", "how equations with the basis are solved");

    /** Whether the problem is reduced first. A solve that is given a basis is not presolved. */
    public static final Option<Boolean> PRESOLVE =
            Option.flag("presolve", true, "reduce the problem before solving it");

    /** Whether {@code dual} works on the dual program. */
    public static final Option<Dualise> DUALISE = Option.choice(
            "dualise", Dualise.AUTO, "solve the dual program; auto does if presolve is on and it has far fewer rows");

    /** Whether rows, columns and costs are scaled. */
    public static final Option<Boolean> SCALING =
            Option.flag("scaling", true, "scale rows, columns and costs by powers of two");

    /** Whether the first basis is a triangular one, or that of the slacks. */
    public static final Option<Boolean> CRASH =
            Option.flag("crash", true, "start from a triangular basis in place of the slacks");

    /** The switch for all safeguards at once. */
    public static final Option<Boolean> SAFEGUARDS =
            Option.flag("safeguards", true, "off turns off perturbation, shifting and stall-switch together");

    /** Whether costs (dual) or bounds (primal) are perturbed against degeneracy. */
    public static final Option<Boolean> PERTURBATION =
            Option.flag("perturbation", true, "perturb costs (dual) or bounds (primal) against degeneracy");

    /** Whether a cost or bound is shifted to absorb a small infeasibility. */
    public static final Option<Boolean> SHIFTING =
            Option.flag("shifting", true, "shift a cost (dual) or bound (primal) to absorb a small infeasibility");

    /** Whether Bland's rule takes over when the method cycles or stalls. */
    public static final Option<Boolean> STALL_SWITCH =
            Option.flag("stall-switch", true, "use Bland's rule to get out of a cycle or a long stall");

    /** When the dual program is solved in place of the given one. */
    public enum Dualise {
        /** If presolve is on, and the dual has far fewer rows. */
        AUTO,
        /** Whenever it can be built. */
        ON,
        /** Never. */
        OFF
    }

    private SimplexOptions() {}
}
