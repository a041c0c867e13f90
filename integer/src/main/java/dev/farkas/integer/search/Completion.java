package dev.farkas.integer.search;

import dev.farkas.integer.model.RowNames;
import dev.farkas.integer.part.Constraint;
import dev.farkas.integer.part.Terms;
import dev.farkas.linear.BulkBuilder;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearProgram;
import dev.farkas.simplex.solver.InnerSimplex;
import dev.farkas.solve.Run;

/** The linear program that is left of the user's own when its integer variables have the values of a point. */
final class Completion {
    private final BulkBuilder model;
    private final RowNames names;

    Completion(LinearProgram program, double[] point) {
        model = program.relaxed().toBuilder();
        for (int j = 0; j < point.length; j++) {
            if (program.isInteger(j)) model.setLower(j, point[j]).setUpper(j, point[j]);
        }
        names = new RowNames(program);
    }

    void add(Constraint constraint) {
        int row = model.addRow(names.next(model), constraint.lower(), constraint.upper());
        Terms terms = constraint.terms();
        for (int k = 0; k < terms.size(); k++) model.addEntry(row, terms.index(k), terms.value(k));
    }

    LinearCertificate solve(Run run) {
        run.count("completed_points", 1);
        return InnerSimplex.solve(model.build(), run.precision(), run);
    }
}
