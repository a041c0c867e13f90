package dev.farkas.examples;

import dev.farkas.experiments.generate.Family;
import dev.farkas.experiments.generate.Instance;
import dev.farkas.linear.LinearProgram;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.part.DualPricing;
import dev.farkas.simplex.part.DualView;
import dev.farkas.solve.Farkas;
import dev.farkas.solve.Result;
import dev.farkas.solve.Settings;
import java.util.Map;

/** A rule for the dual simplex method: the rows take turns, and the next that is infeasible leaves. */
public final class PivotRule implements DualPricing {
    private int next;

    @Override
    public String name() {
        return "round-robin";
    }

    @Override
    public int chooseLeaving(DualView view) {
        for (int tried = 0; tried < view.rowCount(); tried++) {
            next = (next + 1) % view.rowCount();
            if (view.isEligible(next)) return next;
        }
        return NONE;
    }

    public static void main(String[] arguments) {
        Instance instance = Family.named("planted-optimal").generate(Map.of("rows", 30, "columns", 50), 1);
        LinearProgram program = instance.program();
        Settings mine = Settings.defaults().with(SimplexOptions.DUAL_PRICING, PivotRule::new);
        Result<?> result = Farkas.solve(program, mine);
        System.out.println(result.chosenParts() + ": " + result.status() + ", verified to " + result.verified());
        System.out.println(
                result.iterations() + " pivots against " + Farkas.solve(program).iterations());
    }
}
