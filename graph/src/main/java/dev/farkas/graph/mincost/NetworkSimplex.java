package dev.farkas.graph.mincost;

import dev.farkas.graph.ArcView;
import dev.farkas.graph.EnteringRule;
import dev.farkas.graph.GraphOptions;
import dev.farkas.graph.structure.Steps;
import dev.farkas.network.Indices;
import dev.farkas.network.MinCostFlow;
import dev.farkas.network.MinCostFlowCertificate;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.Option;
import dev.farkas.solve.LimitException;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import dev.farkas.solve.Solver;
import java.util.List;
import java.util.Optional;

/**
 * The algorithm {@code network-simplex}: the primal simplex method with a spanning tree for its basis. The tree stays
 * strongly feasible (Cunningham, 1976), so no entering rule can make it cycle.
 */
public final class NetworkSimplex implements Solver<MinCostFlow, MinCostFlowCertificate> {
    @Override
    public String name() {
        return "network-simplex";
    }

    @Override
    public String description() {
        return "a minimum-cost flow, by pivoting from tree to tree";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(GraphOptions.ENTERING);
    }

    @Override
    public Class<MinCostFlow> problemType() {
        return MinCostFlow.class;
    }

    @Override
    public MinCostFlowCertificate solve(MinCostFlow problem, Run run) {
        TreeFlow flow = new TreeFlow(problem, problem.costs(), run);
        Optional<Indices> cycle = optimise(flow, run);
        if (cycle.isPresent()) {
            // The cycle matters only if there is a flow to add it to, which costs have no bearing on.
            flow = new TreeFlow(
                    problem, RealVector.of(new double[problem.graph().arcCount()]), run);
            optimise(flow, run);
        }
        if (!flow.isFeasible()) return new MinCostFlowCertificate.ViolatedCut(flow.violatedCut());
        return cycle.isPresent()
                ? new MinCostFlowCertificate.Unbounded(flow.byArc(), cycle.get())
                : new MinCostFlowCertificate.Optimal(flow.byArc(), flow.potentials());
    }

    /** Pivots until no arc is eligible, or returns a negative cycle that has no capacity. */
    private static Optional<Indices> optimise(TreeFlow flow, Run run) {
        EnteringRule rule = run.configuration().create(GraphOptions.ENTERING);
        Steps steps = new Steps(run, "pivoting");
        for (int arc = choose(rule, flow.arcs); arc != ArcView.NONE; arc = choose(rule, flow.arcs)) {
            steps.start();
            if (!flow.pivot(arc, steps)) return Optional.of(flow.cycleOf(arc));
        }
        run.count("degenerate_pivots", flow.degeneratePivots);
        return Optional.empty();
    }

    private static int choose(EnteringRule rule, PricedArcs arcs) {
        int arc;
        try {
            arc = rule.chooseEntering(arcs);
        } catch (LimitException limit) {
            throw limit;
        } catch (RuntimeException thrown) {
            throw new SolveException("the entering rule '" + rule.name() + "' threw " + thrown, thrown);
        }
        if (arc == ArcView.NONE) {
            if (arcs.firstEligible(0, arcs.arcCount()) == ArcView.NONE) return arc;
            throw new SolveException("the entering rule '" + rule.name() + "' chose no arc, though one is eligible");
        }
        if (arc >= 0 && arc < arcs.arcCount() && arcs.isEligible(arc)) return arc;
        throw new SolveException(
                "the entering rule '" + rule.name() + "' chose arc " + arc + ", which is not eligible");
    }
}
