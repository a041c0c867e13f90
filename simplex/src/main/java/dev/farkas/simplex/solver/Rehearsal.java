package dev.farkas.simplex.solver;

import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Configuration;
import dev.farkas.problem.Precision;
import dev.farkas.simplex.Basis;
import dev.farkas.simplex.Basis.Status;
import dev.farkas.simplex.SimplexOptions;
import dev.farkas.simplex.TableauOptions;
import dev.farkas.simplex.engine.Simplex;
import dev.farkas.simplex.form.Lp;
import dev.farkas.simplex.form.Scaling;
import dev.farkas.simplex.form.Statuses;
import dev.farkas.simplex.presolve.Presolve;
import dev.farkas.simplex.presolve.Presolved;
import dev.farkas.simplex.tableau.TableauMethod;
import dev.farkas.solve.Run;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Presolve, scaling and perturbation for the tableau method. It is run first on the changed program, in doubles, and
 * then on the program as given, from the basis that it found. So a verdict is always read off the user's own tableau.
 */
final class Rehearsal {
    private static final double PERTURBATION = 1e-6;

    private Rehearsal() {}

    /** Returns the basis to start from, or null if none of the three is asked for. */
    static @Nullable Basis basis(LinearProgram program, Run run) {
        Configuration options = run.configuration();
        boolean presolve = options.get(TableauOptions.PRESOLVE);
        boolean scale = options.get(TableauOptions.SCALING);
        boolean perturb = options.get(TableauOptions.PERTURBATION) && options.get(SimplexOptions.SAFEGUARDS);
        if (!presolve && !scale && !perturb) return null;

        Presolved presolved = presolve ? Presolve.reduce(Lp.of(program), run.budget()) : null;
        Lp lp = presolved == null ? Lp.of(program) : presolved.reduced();
        Scaling scaling = scale ? Scaling.of(lp, run.budget()) : Scaling.none(lp);
        if (perturb) run.count("perturbations", 1);
        LinearProgram changed = changed(lp, scaling, perturb ? PERTURBATION : 0, new SplittableRandom(options.seed()));
        TableauMethod method = new TableauMethod(changed, Precision.TOLERANCE, run);
        method.solve(null);
        Status[] status = Statuses.of(method.basis());
        if (presolved != null) {
            Simplex reader = new Simplex(lp, true, run);
            reader.setBasis(status);
            status = presolved.postsolve(reader.solution()).status;
        }
        return Statuses.toBasis(program, status);
    }

    /** Scales a program, and moves the sides of its inequalities outwards at random. */
    private static LinearProgram changed(Lp lp, Scaling scaling, double perturbation, SplittableRandom random) {
        BulkBuilder model = LinearProgram.bulkBuilder().setConstant(lp.labels.offset() * scaling.cost);
        for (int i = 0; i < lp.rowCount; i++) {
            double lower = lp.lower[lp.columnCount + i] * scaling.row[i];
            double upper = lp.upper[lp.columnCount + i] * scaling.row[i];
            double margin = lower == upper ? 0 : perturbation * (1 + random.nextDouble());
            model.addRow(lp.labels.names().apply(lp.columnCount + i), lower - margin, upper + margin);
        }
        for (int j = 0; j < lp.columnCount; j++) {
            double unit = scaling.column[j];
            model.addVariable(
                    lp.labels.names().apply(j),
                    lp.cost[j] * unit * scaling.cost,
                    lp.lower[j] / unit,
                    lp.upper[j] / unit);
            for (int k = lp.columns.start[j]; k < lp.columns.start[j + 1]; k++) {
                model.addEntry(lp.columns.index[k], j, lp.columns.value[k] * unit * scaling.row[lp.columns.index[k]]);
            }
        }
        return model.build();
    }
}
