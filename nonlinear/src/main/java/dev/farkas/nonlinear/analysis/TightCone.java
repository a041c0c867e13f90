package dev.farkas.nonlinear.analysis;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.nonlinear.verdict.SimplexHelper;
import dev.farkas.solve.Run;
import dev.farkas.solve.SolveException;
import java.util.Optional;

/**
 * Linear programs over the directions that the tight gradients allow. By Farkas's lemma the steepest of them goes down,
 * or else the duals of the search for it are KKT multipliers.
 */
public final class TightCone {
    private static final double CLEAR = 1e-7;

    private final Neighbourhood near;
    private final NonlinearProgram program;
    private final Run run;
    private final LinearCertificate.Optimal steepest;

    public TightCone(Neighbourhood near, Run run) {
        this.near = near;
        this.run = run;
        program = near.smooth;
        BulkBuilder cone = directions();
        for (int i = 0; i < program.rowCount(); i++) {
            addRow(cone, i, near.isTight(i, -1) ? 0 : NEGATIVE_INFINITY, near.isTight(i, 1) ? 0 : POSITIVE_INFINITY);
        }
        near.gradients.get(program.rowCount()).forEach((j, slope) -> cone.setCost(j, slope));
        steepest = solve(cone);
    }

    /** Returns the duals of a minimisation that come nearest to balancing the objective's gradient. */
    public double[] multipliers() {
        return steepest.duals().toArray();
    }

    /** Returns a direction that improves the objective and keeps what is tight, both to first order. */
    public Optional<double[]> tangentDescent() {
        double[] direction = steepest.point().toArray();
        double slope = near.gradients.get(program.rowCount()).entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * direction[entry.getKey()])
                .sum();
        return slope < -CLEAR ? Optional.of(direction) : Optional.empty();
    }

    /** Returns one that also leads strictly inside each curved row, as Zoutendijk's does, so that it is feasible. */
    public Optional<double[]> feasibleDescent() {
        BulkBuilder cone = directions();
        int margin = cone.addVariable("margin", -1, 0, 1);
        for (int i = 0; i <= program.rowCount(); i++) {
            for (int side : new int[] {-1, 1}) {
                if (!near.isTight(i, side)) continue;
                int row = addRow(cone, i, side < 0 ? 0 : NEGATIVE_INFINITY, side > 0 ? 0 : POSITIVE_INFINITY);
                if (i == program.rowCount() || !program.isLinear(i)) cone.addEntry(row, margin, side);
            }
        }
        double[] direction = solve(cone).point().toArray();
        return direction[margin] > CLEAR ? Optional.of(direction) : Optional.empty();
    }

    private BulkBuilder directions() {
        BulkBuilder cone = LinearProgram.bulkBuilder();
        for (int j = 0; j < near.point.length; j++) {
            boolean atLower =
                    Neighbourhood.reaches(near.point[j], program.lower().get(j), -1);
            boolean atUpper =
                    Neighbourhood.reaches(near.point[j], program.upper().get(j), 1);
            cone.addVariable("d" + j, 0, atLower ? 0 : -1, atUpper ? 0 : 1);
        }
        return cone;
    }

    private int addRow(BulkBuilder cone, int function, double least, double most) {
        int row = cone.addRow("r" + cone.rowCount(), least, most);
        near.gradients.get(function).forEach((j, slope) -> cone.addEntry(row, j, slope));
        return row;
    }

    private LinearCertificate.Optimal solve(BulkBuilder cone) {
        if (SimplexHelper.solve(cone.build(), run) instanceof LinearCertificate.Optimal optimal) return optimal;
        run.budget().checkpoint(0);
        throw new SolveException("the linear program over the tight gradients was not solved");
    }
}
