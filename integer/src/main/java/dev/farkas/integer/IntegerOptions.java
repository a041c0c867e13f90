package dev.farkas.integer;

import dev.farkas.integer.part.BranchingRule;
import dev.farkas.integer.part.CutGenerator;
import dev.farkas.integer.part.CutSelection;
import dev.farkas.integer.part.Heuristic;
import dev.farkas.integer.part.LazyConstraints;
import dev.farkas.integer.part.NodeSelection;
import dev.farkas.integer.part.PresolveStep;
import dev.farkas.plugin.Option;
import dev.farkas.simplex.SimplexOptions;
import java.util.List;
import java.util.function.Supplier;

/**
 * The options of a tree search, for {@code Settings.with}. The defaults here are those of {@code branch-and-cut}. For
 * the simplex method inside it, use those of {@link SimplexOptions} with {@code within("lp")}.
 */
public final class IntegerOptions {
    /** How a node is split. */
    public static final Option<Supplier<BranchingRule>> BRANCHING =
            Option.part("branching", BranchingRule.class, "reliability", "the rule that chooses where to branch");

    /** Which node comes next. */
    public static final Option<Supplier<NodeSelection>> NODE_SELECTION =
            Option.part("node-selection", NodeSelection.class, "best-estimate", "the rule that chooses the next node");

    /** The cut generators. */
    public static final Option<List<Supplier<CutGenerator>>> CUTS =
            Option.parts("cuts", CutGenerator.class, "on", "the generators of cuts");

    /** Which cuts join the relaxation. */
    public static final Option<Supplier<CutSelection>> CUT_SELECTION =
            Option.part("cut-selection", CutSelection.class, "efficacy", "the rule that chooses among violated cuts");

    /** The heuristics. */
    public static final Option<List<Supplier<Heuristic>>> HEURISTICS =
            Option.parts("heuristics", Heuristic.class, "on", "the ways to look for feasible points");

    /** The steps of presolve. */
    public static final Option<List<Supplier<PresolveStep>>> PRESOLVE =
            Option.parts("presolve", PresolveStep.class, "on", "the reductions before the search");

    /** Constraints that the program leaves out. */
    public static final Option<Supplier<LazyConstraints>> LAZY_CONSTRAINTS = Option.part(
            "lazy-constraints", LazyConstraints.class, "none", "constraints that are added when a point violates them");

    /** Whether bounds are tightened by the rows at each node. */
    public static final Option<Boolean> PROPAGATION =
            Option.flag("propagation", true, "tighten bounds by the rows at each node");

    /** Whether dead ends are analysed. */
    public static final Option<Boolean> CONFLICTS =
            Option.flag("conflicts", true, "learn from each dead end which bounds cannot hold together");

    /** Whether reduced costs and the incumbent tighten bounds. */
    public static final Option<Boolean> REDUCED_COST_FIXING =
            Option.flag("reduced-cost-fixing", true, "tighten bounds that the reduced costs show to be too dear");

    /** Whether bounds are rounded up where the objective can only take multiples of a step. */
    public static final Option<Boolean> INTEGRAL_OBJECTIVE =
            Option.flag("integral-objective", true, "round bounds up where the objective moves in whole steps");

    /** Whether the search presolves again and starts anew once many variables are fixed. */
    public static final Option<Boolean> RESTARTS =
            Option.flag("restarts", true, "presolve again and start anew once many variables are fixed");

    /** Whether symmetries of the model are looked for, so that only one of several like branches is searched. */
    public static final Option<Boolean> SYMMETRY =
            Option.flag("symmetry", true, "search only one of the branches that a symmetry of the model makes alike");

    /** The distance between incumbent and bound, as a share of the incumbent, at which the search may end. */
    public static final Option<Double> GAP =
            Option.number("gap", 1e-6, 0, 1, "the relative gap between incumbent and bound that counts as optimal");

    /** The most nodes that a search may take up. */
    public static final Option<Long> NODE_LIMIT =
            Option.integer("node-limit", Long.MAX_VALUE, 1, "stop after this many nodes");

    /** Whether an exact solve proves its verdict. Without, only its point is exact. */
    public static final Option<Boolean> PROOF =
            Option.flag("proof", true, "in an exact solve, prove the bound as well as the point");

    private IntegerOptions() {}
}
