import org.jspecify.annotations.NullMarked;

/** Integer programs: branch-and-bound, cutting planes and branch-and-cut, and the contracts of their parts. */
@NullMarked
module dev.farkas.integer {
    requires transitive dev.farkas.simplex;
    requires dev.farkas.graph;

    exports dev.farkas.integer;
    exports dev.farkas.integer.part;
    exports dev.farkas.integer.staged;

    provides dev.farkas.plugin.Part with
            dev.farkas.integer.branching.MostFractional,
            dev.farkas.integer.branching.PseudoCostBranching,
            dev.farkas.integer.branching.ReliabilityBranching,
            dev.farkas.integer.branching.StrongBranching,
            dev.farkas.integer.cuts.CliqueCuts,
            dev.farkas.integer.cuts.CoverCuts,
            dev.farkas.integer.cuts.EfficacySelection,
            dev.farkas.integer.cuts.FlowCoverCuts,
            dev.farkas.integer.cuts.GomoryCuts,
            dev.farkas.integer.cuts.ImpliedBoundCuts,
            dev.farkas.integer.cuts.RoundingCuts,
            dev.farkas.integer.cuts.ZeroHalfCuts,
            dev.farkas.integer.gomory.GomorySolver,
            dev.farkas.integer.heuristics.Diving,
            dev.farkas.integer.heuristics.FeasibilityPump,
            dev.farkas.integer.heuristics.Rens,
            dev.farkas.integer.heuristics.Rins,
            dev.farkas.integer.heuristics.Rounding,
            dev.farkas.integer.knapsack.CoreSolver,
            dev.farkas.integer.knapsack.TableSolver,
            dev.farkas.integer.presolve.CliqueMerging,
            dev.farkas.integer.presolve.CoefficientTightening,
            dev.farkas.integer.presolve.DominatedColumns,
            dev.farkas.integer.presolve.DualFixing,
            dev.farkas.integer.presolve.ImpliedIntegers,
            dev.farkas.integer.presolve.ParallelRows,
            dev.farkas.integer.presolve.Probing,
            dev.farkas.integer.presolve.RowBounds,
            dev.farkas.integer.presolve.Substitution,
            dev.farkas.integer.search.NoLazyConstraints,
            dev.farkas.integer.selection.BestBound,
            dev.farkas.integer.selection.BestEstimate,
            dev.farkas.integer.selection.BreadthFirst,
            dev.farkas.integer.selection.DepthFirst,
            dev.farkas.integer.solver.BranchAndBound,
            dev.farkas.integer.solver.BranchAndCut,
            dev.farkas.integer.tour.HeldKarp,
            dev.farkas.integer.tour.TourSolver;
}
