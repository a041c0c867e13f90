package dev.farkas.integer.search;

import dev.farkas.integer.IntegerOptions;
import dev.farkas.integer.domain.Domain;
import dev.farkas.integer.model.Numbers;
import dev.farkas.integer.relaxation.LpPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A variable cannot move further from its bound than the gap to the cutoff pays for, at its reduced cost. The solution
 * of the root is kept, since it fixes more in the whole tree each time that the incumbent improves.
 */
final class ReducedCostFixing {
    private final Workspace space;
    private final boolean on;
    private final LpPoint root = new LpPoint();

    ReducedCostFixing(Workspace space) {
        this.space = space;
        on = space.job.isOn(IntegerOptions.REDUCED_COST_FIXING);
    }

    /** Returns the bounds that the solution of the present node shows. */
    List<Change> atNode() {
        if (space.depth == 0) {
            root.value = space.solution.value.clone();
            root.reducedCost = space.solution.reducedCost.clone();
            root.objective = space.solution.objective;
        }
        return changes(space.solution, space.domain::lower, space.domain::upper);
    }

    /** Notes the global bounds that the solution of the root shows by now. */
    void inWholeTree() {
        Domain domain = space.domain;
        for (Change change : changes(root, domain::globalLower, domain::globalUpper)) {
            domain.raiseGlobally(change.side(), change.value());
        }
    }

    private List<Change> changes(LpPoint point, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        double gap = space.cutoff() - point.objective + 1e-9 * Math.abs(point.objective) + Numbers.FEASIBILITY;
        if (!on || point.value.length == 0 || !(gap > 0 && gap < Double.POSITIVE_INFINITY)) return List.of();
        List<Change> changes = new ArrayList<>();
        for (int j = 0; j < space.mip.variableCount(); j++) {
            double cost = point.reducedCost[j];
            if (Math.abs(cost) <= Numbers.FEASIBILITY || !space.mip.isInteger(j)) continue;
            double least = lower.applyAsDouble(j);
            double most = upper.applyAsDouble(j);
            double reach = point.value[j] + gap / cost;
            if (least == most || Math.abs(reach) > Numbers.HUGE) continue;
            if (cost > 0 && Numbers.floor(reach) < most) changes.add(Change.atMost(j, Numbers.floor(reach)));
            if (cost < 0 && Numbers.ceil(reach) > least) changes.add(Change.atLeast(j, Numbers.ceil(reach)));
        }
        space.job.budget.charge(space.mip.variableCount());
        return changes;
    }
}
