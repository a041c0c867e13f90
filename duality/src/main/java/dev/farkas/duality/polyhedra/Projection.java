package dev.farkas.duality.polyhedra;

import dev.farkas.duality.EliminationOptions;
import dev.farkas.duality.EliminationOptions.Redundancy;
import dev.farkas.duality.elimination.Projector;
import dev.farkas.duality.program.Solves;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Option;
import dev.farkas.plugin.UsageException;
import dev.farkas.solve.Run;
import dev.farkas.solve.Settings;
import java.util.BitSet;
import java.util.List;

/** The shadow of a program's feasible set on some of its variables, by Fourier–Motzkin elimination. It is exact. */
public final class Projection {
    private static final Option<Redundancy> REDUNDANCY = EliminationOptions.REDUNDANCY.withDefault("lp");

    private Projection() {}

    /**
     * Returns a program with no objective, whose variables are those kept, in the order given and with no bounds. Its
     * rows have whole coefficients, and none follows from the others. An empty set has the one row 0 ≥ 1.
     *
     * @param settings limits, a listener, and the {@link EliminationOptions}
     * @throws UsageException if a name is unknown or repeated, or the program has integer variables
     * @throws dev.farkas.solve.LimitException if the system grows too far, or a limit is reached
     */
    public static LinearProgram of(LinearProgram program, List<String> keep, Settings settings) {
        Solves.requireContinuous(program);
        List<String> names = program.variableNames();
        BitSet eliminated = new BitSet();
        eliminated.set(0, names.size());
        int[] kept = keep.stream().mapToInt(names::indexOf).toArray();
        for (int k = 0; k < kept.length; k++) {
            if (kept[k] < 0) throw new UsageException("the model has no variable '" + keep.get(k) + "'");
            if (!eliminated.get(kept[k])) throw new UsageException("the variable '" + keep.get(k) + "' is kept twice");
            eliminated.clear(kept[k]);
        }
        Run run = Run.start(
                "a projection", List.of(EliminationOptions.ORDER, REDUNDANCY, EliminationOptions.ROW_LIMIT), settings);
        return Projector.project(program, kept, eliminated, run);
    }
}
